package dev.underway.net.wire;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Receiver;
import java.io.ByteArrayOutputStream;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What has come over one connection. The transport's thread checks and decodes it, and the game thread only takes it. */
public final class Inbox implements Receiver {
    public static final int MESSAGES_PER_SECOND = 300;
    private static final int BYTES_PER_SECOND = 512 * 1024;
    private static final int LONGEST_FROM_STRANGER = 4096;
    private static final int SILENT_SECONDS = 15;

    /** About what a decoded message takes beside its bytes. */
    private static final int OVERHEAD = 64;

    private final Queue<Arrival> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final LongSupplier clock;
    private final boolean fromPeer;
    private final Allowance messages;
    private final Allowance bytes;
    private ByteArrayOutputStream parts = new ByteArrayOutputStream();
    private volatile int longest;
    private volatile long heard;
    private volatile @Nullable Ending trouble;

    private record Arrival(Message message, int weight) {}

    /** A peer is held to the rates, and to short messages until it is {@link #admit admitted}. */
    public Inbox(LongSupplier clock, boolean fromPeer) {
        this.clock = clock;
        this.fromPeer = fromPeer;
        heard = clock.getAsLong();
        messages = new Allowance(MESSAGES_PER_SECOND, heard);
        bytes = new Allowance(BYTES_PER_SECOND, heard);
        longest = fromPeer ? LONGEST_FROM_STRANGER : Wire.LONGEST_FROM_SERVER;
    }

    public void admit() {
        longest = Wire.LONGEST_FROM_PEER;
    }

    @Override
    public synchronized void received(byte[] frame) {
        if (trouble != null) {
            return;
        }
        long now = clock.getAsLong();
        heard = now;
        if (frame.length > Math.min(longest, LONGEST)) {
            fail(Ending.Cause.LIMIT, "A message was longer than " + Math.min(longest, LONGEST) + " bytes.");
        } else if (fromPeer && !(messages.take(1, now) && bytes.take(frame.length, now))) {
            fail(
                    Ending.Cause.LIMIT,
                    "More than " + MESSAGES_PER_SECOND + " messages or " + BYTES_PER_SECOND / 1024
                            + " KiB were sent in a second.");
        } else if (waitingBytes.get() > 4L * longest) {
            fail(Ending.Cause.LIMIT, "Messages came faster than the game took them.");
        } else {
            try {
                take(Wire.decode(frame), frame.length);
            } catch (Malformed malformed) {
                fail(Ending.Cause.PROTOCOL, "A message could not be read: " + malformed.getMessage() + ".");
            }
        }
    }

    @Override
    public synchronized void closed(String why) {
        if (trouble == null) {
            trouble = new Ending(Ending.Cause.LOST, why);
        }
    }

    public @Nullable Message next() {
        Arrival arrival = waiting.poll();
        if (arrival == null) {
            return null;
        }
        waitingBytes.addAndGet(-arrival.weight());
        return arrival.message();
    }

    /** Why the connection is over, once all that came before has been taken. */
    public @Nullable Ending trouble(long now) {
        Ending known = trouble;
        if (known == null && now - heard > TimeUnit.SECONDS.toNanos(SILENT_SECONDS)) {
            known = new Ending(Ending.Cause.LOST, "Nothing was heard for " + SILENT_SECONDS + " seconds.");
        }
        return waiting.isEmpty() ? known : null;
    }

    private void take(Message message, int length) {
        if (message instanceof Message.Part part) {
            parts.writeBytes(part.bytes());
            if (parts.size() > longest) {
                fail(Ending.Cause.LIMIT, "A message was longer than " + longest + " bytes.");
            } else if (part.last()) {
                byte[] whole = parts.toByteArray();
                parts = new ByteArrayOutputStream();
                queue(Wire.decode(whole), whole.length);
            }
        } else if (!(message instanceof Message.Ping)) {
            queue(message, length);
        }
    }

    private void queue(Message message, int length) {
        waitingBytes.addAndGet(length + OVERHEAD);
        waiting.add(new Arrival(message, length + OVERHEAD));
    }

    private void fail(Ending.Cause cause, String text) {
        trouble = new Ending(cause, text);
        waiting.clear();
    }
}
