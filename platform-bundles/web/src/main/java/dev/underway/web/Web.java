package dev.underway.web;

import java.net.URI;
import org.osgi.annotation.versioning.ProviderType;

/** Opens a port for a page. A service; any thread. */
@ProviderType
public interface Web {
    /**
     * Listens on one address and port, and on nothing else.
     *
     * @param port 0 picks a free one
     * @throws IllegalStateException with a message for the user, if it cannot listen
     */
    Listening listen(String address, int port, WebSite site);

    /** An open port. */
    @ProviderType
    interface Listening extends AutoCloseable {
        /** Where a browser on this machine finds the page. */
        URI address();

        @Override
        void close();
    }
}
