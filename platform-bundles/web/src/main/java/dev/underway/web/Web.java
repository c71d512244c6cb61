package dev.underway.web;

import java.net.URI;
import java.util.Optional;
import javax.net.ssl.SSLContext;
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
    default Listening listen(String address, int port, WebSite site) {
        return listen(address, port, site, new Access(16, Optional.empty(), Optional.empty()));
    }

    /** The same for a site that is open to more than a few pages. */
    Listening listen(String address, int port, WebSite site, Access access);

    /**
     * How a site is reached.
     *
     * @param sockets how many WebSockets may be open
     * @param hostName a name under which it is served, beside its addresses
     */
    record Access(int sockets, Optional<String> hostName, Optional<SSLContext> tls) {}

    /** An open port. */
    @ProviderType
    interface Listening extends AutoCloseable {
        /** Where a browser on this machine finds the page. */
        URI address();

        @Override
        void close();
    }
}
