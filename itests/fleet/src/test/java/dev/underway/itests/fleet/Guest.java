package dev.underway.itests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Rig;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** A player who has joined a server, and never connects a second time. */
final class Guest implements WebSocket.Listener, AutoCloseable {
    private final ScheduledExecutorService pings = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong messages = new AtomicLong();
    private final GameProcess server;
    private final WebSocket socket;

    Guest(GameProcess server) {
        this.server = server;
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + server.page().getAuthority() + "/socket?join"), this)
                .join();
        Rig.await(() -> messages.get() > 0);
        send("{\"type\":\"join\",\"name\":\"Ann\",\"password\":\"\",\"secret\":\"" + UUID.randomUUID() + "\"}");
        var unused = pings.scheduleWithFixedDelay(() -> send("{\"type\":\"ping\"}"), 1, 1, TimeUnit.SECONDS);
        server.awaitErr("Ann has joined");
    }

    void assertStillPlaying() {
        long seen = messages.get();
        Rig.await(() -> messages.get() > seen || socket.isInputClosed());
        assertThat(socket.isInputClosed()).isFalse();
        assertThat(server.run("who").out()).contains("Ann");
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        messages.incrementAndGet();
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        pings.shutdownNow();
        socket.abort();
    }

    private void send(String json) {
        socket.sendText(json, true).join();
    }
}
