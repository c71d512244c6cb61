package dev.underway.api.server;

import java.net.URI;
import org.osgi.annotation.versioning.ProviderType;

/** Serves {@code /health} and Prometheus's {@code /metrics} on a port of their own. A service; any thread. */
@ProviderType
public interface Monitor {
    /**
     * Listens until the platform is closed.
     *
     * @param address {@code PORT} for loopback, or {@code ADDRESS:PORT}; 0 picks a free port
     * @throws IllegalStateException with a message for the user, if it cannot
     */
    URI listen(String address);
}
