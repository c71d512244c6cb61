package dev.underway.net.wire;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Link;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What goes out over one connection. Game thread. */
public final class Outbox {
    private static final long PING_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Link link;
    private final int longest;
    private boolean unflushed;
    private boolean reliably;
    private long lastSent;

    public Outbox(Link link, int longest, long now) {
        this.link = link;
        this.longest = longest;
        lastSent = now;
    }

    public void send(Message message) {
        send(Wire.frames(message, longest));
    }

    public void send(List<byte[]> frames) {
        frames.forEach(link::send);
        unflushed = true;
        reliably = true;
    }

    public void sendUnreliably(byte[] frame) {
        link.sendUnreliably(frame);
        unflushed = true;
    }

    public long backlog() {
        return link.backlog();
    }

    /** Ends a round of sending, with a ping if there has been nothing to say for a while. */
    public void flush(long now) {
        if (!reliably && now - lastSent >= PING_NANOS) {
            send(new Message.Ping());
        }
        if (reliably) {
            lastSent = now;
        }
        if (unflushed) {
            link.flush();
        }
        unflushed = false;
        reliably = false;
    }

    public void close(Ending ending) {
        send(new Message.Bye(ending.cause(), ending.text()));
        link.flush();
        link.close();
    }
}
