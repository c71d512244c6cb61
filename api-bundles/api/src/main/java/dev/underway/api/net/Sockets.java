package dev.underway.api.net;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.osgi.annotation.versioning.ProviderType;

/** The platform's own transport: TCP, with unreliable messages over UDP while that gets through. A service; any thread. */
@ProviderType
public interface Sockets {
    /**
     * Listens on one address, and on the same port for TCP and UDP.
     *
     * @param port 0 picks a free one
     * @param server such as {@code server::accept}
     * @throws IllegalStateException with a message for the user, if it cannot listen
     */
    Listening listen(String address, int port, Optional<SSLContext> tls, Function<Link, Receiver> server);

    /** Connects in the background. A failure goes to the receiver. With TLS, the certificate must name the host. */
    Link connect(String host, int port, Optional<SSLContext> tls, Receiver receiver);

    /**
     * TLS that trusts the certificates in a PEM file, and no others.
     *
     * @throws IllegalStateException with a message for the user
     */
    SSLContext trusting(Path certificates);

    /** An open port. */
    @ProviderType
    interface Listening extends AutoCloseable {
        int port();

        @Override
        void close();
    }
}
