package dev.underway.cli;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Sockets;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options that say where a server is. Its address may be that of its page, which then names the port for peers. */
final class Route {
    private static final int PATIENCE_MILLIS = 10_000;

    @Parameters(
            paramLabel = "HOST:PORT",
            converter = Server.class,
            description = "The address of the server's page, or of its port for peers.")
    private URI server = URI.create("http://127.0.0.1:8080");

    @Option(names = "--tls", description = "Connects with TLS, trusting the usual authorities.")
    private boolean tls;

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "Connects with TLS, trusting only the certificates in this PEM file.")
    private @Nullable Path trust;

    String address() {
        return server.getHost() + ":" + server.getPort();
    }

    /** See {@code Joinable.join}. */
    Supplier<Function<Receiver, Link>> over(Sockets sockets) {
        Optional<SSLContext> context = context(sockets);
        String host = server.getHost().replaceAll("[\\[\\]]", "");
        return () -> {
            int port = portForPeers(host, context);
            return receiver -> sockets.connect(host, port, context, receiver);
        };
    }

    private Optional<SSLContext> context(Sockets sockets) {
        if (trust != null) {
            return Optional.of(sockets.trusting(trust));
        }
        try {
            return tls || server.getScheme().equals("https") ? Optional.of(SSLContext.getDefault()) : Optional.empty();
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("This Java has no TLS.\n  " + missing, missing);
        }
    }

    private int portForPeers(String host, Optional<SSLContext> context) {
        try {
            // A page is served under an address, and under a name only if the server has been told of it.
            String name = context.isPresent() ? host : InetAddress.getAllByName(host)[0].getHostAddress();
            HttpURLConnection page = (HttpURLConnection) new URI(
                            context.isPresent() ? "https" : "http",
                            null,
                            name,
                            server.getPort(),
                            "/peers/api/port",
                            null,
                            null)
                    .toURL()
                    .openConnection(Proxy.NO_PROXY);
            context.ifPresent(own -> ((HttpsURLConnection) page).setSSLSocketFactory(own.getSocketFactory()));
            page.setConnectTimeout(PATIENCE_MILLIS);
            page.setReadTimeout(PATIENCE_MILLIS);
            page.setInstanceFollowRedirects(false);
            int status = page.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                try (InputStream answer = page.getInputStream()) {
                    return new Address.Port().convert(new String(answer.readNBytes(6), StandardCharsets.US_ASCII));
                }
            } else if (status > 0) {
                throw new IllegalStateException("The page at " + address() + " names no port for peers (status "
                        + status + ").\n  Check the address. With TLS, the server's host-name must be " + host + ".");
            }
        } catch (UnknownHostException unknown) {
            throw new IllegalStateException("There is no host " + host + ".\n  Check the address.", unknown);
        } catch (IOException | URISyntaxException | TypeConversionException noPage) {
            // It may be the port for peers itself. If it is not, connecting to it says what is wrong.
        }
        return server.getPort();
    }

    /** Also takes the address as a server prints it. */
    static final class Server implements ITypeConverter<URI> {
        @Override
        public URI convert(String text) {
            try {
                URI address = new URI(text.matches("https?://.*") ? text : "http://" + text);
                if (address.getHost() != null && address.getPort() > 0 && address.getPort() <= 65_535) {
                    return address;
                }
            } catch (URISyntaxException malformed) {
                // Reported below.
            }
            throw new TypeConversionException("'" + text + "' is not HOST:PORT, such as 127.0.0.1:8080 or [::1]:8080");
        }
    }
}
