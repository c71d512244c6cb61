package dev.underway.web.jetty;

import dev.underway.web.Web;
import dev.underway.web.WebApp;
import dev.underway.web.WebSite;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.eclipse.jetty.websocket.server.WebSocketUpgradeHandler;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs a Jetty server for each site. Felix HTTP's own listener stays off: it opens as its bundle starts, before there
 * is a game to serve, and only logs a port that is taken.
 */
@Component
public final class JettyWeb implements Web {
    @Reference
    private volatile List<WebApp> apps = List.of();

    @Override
    public Listening listen(String address, int port, WebSite site, Access access) {
        InetAddress local = resolve(address);
        Server server = new Server(threads(), new ScheduledExecutorScheduler("underway-web-timer", true), null);
        HttpConfiguration http = new HttpConfiguration();
        // The name that a browser asks for is checked by OwnOrigin, and the certificate by the browser.
        http.addCustomizer(new SecureRequestCustomizer(false));
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(
                server,
                1,
                1,
                AbstractConnectionFactory.getFactories(
                        access.tls().map(JettyWeb::tls).orElse(null), new HttpConnectionFactory(http)));
        connector.setHost(local.getHostAddress());
        connector.setPort(port);
        server.addConnector(connector);

        WebSocketUpgradeHandler sockets =
                WebSocketUpgradeHandler.from(server, new Sockets(site, access.sockets())::configure);
        sockets.setHandler(new Apps(() -> apps, new StaticFiles(site)));
        server.setHandler(
                new OwnOrigin(access.hostName().orElse(address), access.tls().isPresent(), sockets));
        try {
            server.start();
            return new Running(server, pageAt(local, connector.getLocalPort(), access));
        } catch (Exception failure) {
            LifeCycle.stop(server);
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new IllegalStateException(
                    "The page cannot be served on port " + port + " of " + address + ".\n  " + cause.getMessage()
                            + ".\n  If the port is in use, stop what holds it, or choose another with --port"
                            + " (0 picks a free one). --bind must name an address of this machine.",
                    failure);
        }
    }

    private static SslContextFactory.Server tls(SSLContext context) {
        SslContextFactory.Server factory = new SslContextFactory.Server();
        factory.setSslContext(context);
        return factory;
    }

    private static QueuedThreadPool threads() {
        QueuedThreadPool threads = new QueuedThreadPool(16, 4);
        threads.setName("underway-web");
        threads.setDaemon(true);
        return threads;
    }

    private static InetAddress resolve(String address) {
        try {
            return InetAddress.getAllByName(address)[0];
        } catch (UnknownHostException unknown) {
            throw new IllegalStateException(
                    "The page cannot be served on '" + address + "', which is not a known address.\n"
                            + "  Give --bind an address of this machine, such as 127.0.0.1.",
                    unknown);
        }
    }

    private static URI pageAt(InetAddress local, int port, Access access) throws URISyntaxException {
        InetAddress reachable = local.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : local;
        return new URI(
                access.tls().isPresent() ? "https" : "http",
                null,
                access.hostName().orElse(reachable.getHostAddress()),
                port,
                "/",
                null,
                null);
    }

    private record Running(Server server, URI address) implements Listening {
        @Override
        public void close() {
            LifeCycle.stop(server);
        }
    }
}
