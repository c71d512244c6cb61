package dev.underway.web.jetty;

import dev.underway.web.WebSite;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;

/** Accepts a site's WebSockets, and holds the limits on them. */
final class Sockets {

    static final int MAX_MESSAGE_BYTES = 1024;
    static final int MAX_MESSAGES_PER_SECOND = 240;
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);

    private final WebSite site;
    private final Semaphore seats;

    Sockets(WebSite site, int most) {
        seats = new Semaphore(most);
        this.site = site;
    }

    void configure(ServerWebSocketContainer container) {
        container.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
        container.setMaxBinaryMessageSize(MAX_MESSAGE_BYTES);
        container.setIdleTimeout(IDLE_TIMEOUT);
        container.addMapping("/socket", (request, response, callback) -> {
            // Without compression, the size on the wire is the size in memory.
            response.setExtensions(List.of());
            return new SocketPeer(
                    site,
                    seats,
                    ((InetSocketAddress) request.getConnectionMetaData().getRemoteSocketAddress()).getAddress(),
                    Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""));
        });
    }
}
