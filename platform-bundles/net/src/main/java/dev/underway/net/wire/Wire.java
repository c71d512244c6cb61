package dev.underway.net.wire;

import dev.underway.api.entity.Entity;
import dev.underway.api.net.Receiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Messages as bytes: the number of the type, then the components. Any thread. */
public final class Wire {
    /** Raised with any change to a message. */
    public static final int PROTOCOL = 1;

    /** The most bytes of a message from a peer, once it has a place. */
    public static final int LONGEST_FROM_PEER = 1 << 20;

    public static final int LONGEST_FROM_SERVER = 16 << 20;

    /** A type's number is its place here. */
    static final List<Class<? extends Message>> TYPES = List.of(
            Message.Hello.class,
            Message.Bye.class,
            Message.Ping.class,
            Message.Part.class,
            Message.Challenge.class,
            Message.Reserve.class,
            Message.Admitted.class,
            Message.Fetch.class,
            Message.Chunk.class,
            Message.Versions.class,
            Message.Play.class,
            Message.Tick.class,
            Message.Players.class,
            Message.Departed.class,
            Message.Say.class,
            Message.Heard.class,
            Message.Own.class,
            Message.Move.class,
            Message.Poses.class,
            Message.Invoke.class,
            Message.Propose.class,
            Message.Staged.class,
            Message.Unable.class,
            Message.Commit.class,
            Message.Abort.class,
            Message.Settings.class,
            Message.Level.class,
            Message.Modified.class,
            Message.StandIn.class,
            Message.Share.class,
            Message.Gone.class);

    private static final List<Shape> SHAPES =
            TYPES.stream().map(new Shapes()::of).toList();
    private static final int BATCH = 60_000;

    private Wire() {}

    public static byte[] encode(Message message) {
        Out out = new Out(Entity::id);
        int type = TYPES.indexOf(message.getClass());
        out.octet(type);
        SHAPES.get(type).write(out, message);
        return out.toBytes();
    }

    /**
     * The frames that carry a message: itself, or its parts.
     *
     * @throws IllegalArgumentException if it is longer than the other side reads
     */
    public static List<byte[]> frames(Message message, int longest) {
        byte[] whole = encode(message);
        if (whole.length > longest) {
            throw new IllegalArgumentException("The message takes " + whole.length + " bytes, and the limit is "
                    + longest + ". Send less at once.");
        } else if (whole.length <= Receiver.LONGEST) {
            return List.of(whole);
        }
        List<byte[]> parts = new ArrayList<>();
        for (int from = 0; from < whole.length; from += BATCH) {
            int to = Math.min(whole.length, from + BATCH);
            parts.add(encode(new Message.Part(to == whole.length, Arrays.copyOfRange(whole, from, to))));
        }
        return parts;
    }

    /** Throws {@link Malformed}, and nothing else. */
    public static Message decode(byte[] bytes) {
        In in = new In(bytes, id -> {
            throw new Malformed("it names an entity");
        });
        int type = in.octet();
        if (type >= TYPES.size()) {
            throw new Malformed("its type is unknown");
        }
        try {
            Message message = (Message) SHAPES.get(type).read(in);
            in.end();
            return message;
        } catch (IllegalArgumentException turnedDown) {
            throw new Malformed("a value is not of the form that it must have");
        }
    }
}
