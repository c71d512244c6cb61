package dev.underway.net.server;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Said;
import dev.underway.api.net.ThinClient;
import dev.underway.api.net.Visit;
import dev.underway.api.state.Data;
import dev.underway.kit.disaster.Stage;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A player who runs no mods. */
final class ThinSeat extends Seat implements Visit {
    private static final int SILENT_SECONDS = 15;
    private static final int WAITING_LINES = 32;

    private final BlockingQueue<String> said = new ArrayBlockingQueue<>(WAITING_LINES);
    private final ThinClient client;
    private final boolean local;
    private @Nullable Consumer<Seat> request;
    private volatile long heard;
    private volatile boolean ready;
    private volatile boolean left;

    /** The request for a place holds the password, so it is let go once it is made. */
    ThinSeat(Host host, ThinClient client, boolean local, Consumer<Seat> request) {
        super(host, client.address());
        this.client = client;
        this.local = local;
        this.request = request;
        heard = host.now();
    }

    @Override
    public void ready() {
        ready = true;
    }

    @Override
    public void heard() {
        heard = host.now();
    }

    @Override
    public void say(String line) {
        // One that does not fit is far past the rate of chat, of which the player is told.
        var unused = said.offer(line);
    }

    @Override
    public void leave() {
        left = true;
    }

    @Override
    void hear(long now) {
        Consumer<Seat> first = request;
        request = null;
        if (first != null && stage == Stage.NEW) {
            first.accept(this);
        }
        if (ready && stage == Stage.SYNCING) {
            host.play(this);
        }
        while (stage == Stage.PLAYING && !said.isEmpty()) {
            host.chat.hear(this, said.remove());
        }
        if (left) {
            end(Ending.Cause.LEFT, "You have left.");
        } else if (!local && now - heard > TimeUnit.SECONDS.toNanos(SILENT_SECONDS)) {
            end(Ending.Cause.LOST, "Nothing was heard for " + SILENT_SECONDS + " seconds.");
        }
    }

    @Override
    void admitted() {
        client.admitted(this);
    }

    @Override
    void show(Said line) {
        client.said(line);
    }

    @Override
    void flush(long now) {}

    @Override
    void disconnect(Ending ending) {
        client.ended(ending);
    }

    @Override
    boolean local() {
        return local;
    }

    @Override
    public void send(Data message) {}

    @Override
    public long backlog() {
        return 0;
    }
}
