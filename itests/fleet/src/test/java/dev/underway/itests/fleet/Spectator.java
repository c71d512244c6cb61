package dev.underway.itests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.Rig;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;

/** A player's connection to a game's page, which never connects a second time. */
final class Spectator implements WebSocket.Listener {
    private final AtomicLong messages = new AtomicLong();
    private final WebSocket socket;

    Spectator(URI page) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + page.getAuthority() + "/socket"), this)
                .join();
    }

    /** Fails unless the game is still sending. */
    void assertStillPlaying() {
        long seen = messages.get();
        Rig.await(() -> messages.get() > seen || socket.isInputClosed());
        assertThat(socket.isInputClosed()).isFalse();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        messages.incrementAndGet();
        from.request(1);
        return null;
    }
}
