package dev.underway.shell;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The shell over SSH. A service; any thread. */
@ProviderType
public interface RemoteShell {
    /**
     * Lets in the keys of {@code config/authorized_keys} in the home folder, until the platform stops.
     *
     * @param address {@code PORT} for loopback, or {@code ADDRESS:PORT}; port 0 picks a free one
     * @return the port
     * @throws IllegalStateException with a message for the user, if it cannot listen
     */
    int listen(String address, Path home);
}
