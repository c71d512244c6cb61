package dev.underway.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.server.Monitor;
import dev.underway.kernel.spi.Vitals;
import dev.underway.kernel.spi.Witness;
import dev.underway.shared.net.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The {@link Monitor}. It is apart from the game's page, so that a server can show the one to players and not the other. */
@Component
public final class MonitorServer implements Monitor, Witness {
    private static final int STALL_SECONDS = 3;

    private final Mods mods;
    private final Vitals vitals;
    private final Metrics metrics;
    private final List<HttpServer> servers = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(8, work -> {
        Thread thread = new Thread(work, "underway-monitor");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<Boolean> gap = CompletableFuture.completedFuture(true);

    @Activate
    public MonitorServer(@Reference Mods mods, @Reference Vitals vitals) {
        this.mods = mods;
        this.vitals = vitals;
        this.metrics = new Metrics(mods, vitals);
    }

    @Override
    public URI listen(String address) {
        try {
            HttpServer server = HttpServer.create(Endpoint.parse(address), 0);
            server.setExecutor(threads);
            server.createContext("/", this::answer);
            server.start();
            servers.add(server);
            return new URI(
                    "http",
                    null,
                    server.getAddress().getHostString(),
                    server.getAddress().getPort(),
                    "/",
                    null,
                    null);
        } catch (IOException | IllegalArgumentException | java.net.URISyntaxException failure) {
            throw new IllegalStateException(
                    "Health and metrics cannot be served on " + address + ".\n  " + failure.getMessage()
                            + "\n  Choose another port, as PORT or ADDRESS:PORT.",
                    failure);
        }
    }

    @Override
    public void begun() {}

    @Override
    public void ended(Outcome outcome, String by) {
        metrics.count(outcome);
    }

    @Deactivate
    void stop() {
        servers.forEach(server -> server.stop(0));
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                exchange.sendResponseHeaders(405, -1);
            } else if ("/metrics".equals(path)) {
                send(exchange, 200, Metrics.TYPE, metrics.text());
            } else if ("/health".equals(path)) {
                health(exchange);
            } else {
                send(exchange, 404, "text/plain", "There are /health and /metrics.\n".getBytes(UTF_8));
            }
        }
    }

    /** A mod in trouble is told, but is no reason to restart a server. A game thread that has stalled is. */
    private void health(HttpExchange exchange) throws IOException {
        boolean alive = reachesAGap();
        long troubled = mods.list().stream()
                .filter(mod -> mod.state() != ModState.ACTIVE && mod.state() != ModState.DISABLED)
                .count();
        String status = !alive ? "stalled" : troubled > 0 ? "degraded" : "up";
        String json = "{\"status\":\"" + status + "\",\"ticks\":"
                + vitals.read().ticks() + ",\"modsInTrouble\":" + troubled + "}\n";
        send(exchange, alive ? 200 : 503, "application/json", json.getBytes(UTF_8));
    }

    private boolean reachesAGap() {
        try {
            return nextGap().get(STALL_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException stalled) {
            return false;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** One at a time, so that they do not pile up before a stalled game. */
    private synchronized CompletableFuture<Boolean> nextGap() {
        if (gap.isDone()) {
            gap = vitals.nextGap();
        }
        return gap;
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }
}
