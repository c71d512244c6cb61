package dev.underway.trench.engine;

import dev.underway.api.Log;
import dev.underway.api.host.Platform;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Sockets;
import dev.underway.web.WebApp;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The port for peers, which the page names to them. Unless the settings fix it, it opens when the first one asks. */
@Component(
        service = {Pier.class, WebApp.class},
        immediate = true)
public final class Pier implements WebApp {
    private static final int LAST_PORT = 65_535;

    private final Sockets sockets;
    private final Log log;
    private @Nullable Supplier<Sockets.Listening> opening;
    private Sockets.@Nullable Listening port;

    @Activate
    public Pier(@Reference Sockets sockets, @Reference Platform platform) {
        this.sockets = sockets;
        log = platform.game().log();
    }

    synchronized void serve(Server server, ServerSettings settings, String address, int pagePort) {
        IntFunction<Sockets.Listening> listen =
                number -> sockets.listen(address, number, settings.tls(), server::accept);
        opening = () -> {
            try {
                return listen.apply(pagePort == LAST_PORT ? 0 : pagePort + 1);
            } catch (IllegalStateException taken) {
                return listen.apply(0);
            }
        };
        settings.peerPort().ifPresent(number -> open(() -> listen.apply(number)));
    }

    synchronized void close() {
        if (port != null) {
            port.close();
        }
        port = null;
        opening = null;
    }

    @Override
    public String name() {
        return "peers";
    }

    @Override
    public Optional<URL> file(String path) {
        return Optional.empty();
    }

    @Override
    public synchronized Answer answer(Question question) {
        if (opening == null || !question.path().equals("port")) {
            return new Answer(404, "text/plain", ByteBuffer.allocate(0));
        }
        int number = (port == null ? open(opening) : port).port();
        return new Answer(200, "text/plain", StandardCharsets.UTF_8.encode(Integer.toString(number)));
    }

    private Sockets.Listening open(Supplier<Sockets.Listening> how) {
        Sockets.Listening opened = how.get();
        port = opened;
        log.info("Peers connect to port " + opened.port() + ", over TCP and UDP.");
        return opened;
    }
}
