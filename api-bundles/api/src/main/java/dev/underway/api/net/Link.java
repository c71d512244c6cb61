package dev.underway.api.net;

import java.net.InetAddress;
import org.osgi.annotation.versioning.ConsumerType;

/** One end of a connection, which a transport provides. Any thread; no method may wait, or change a message. */
@ConsumerType
public interface Link {
    /** Queues a message that must arrive whole, once and in order. */
    void send(byte[] message);

    /** Queues one of up to 1,100 bytes that may be lost, repeated or overtaken. */
    default void sendUnreliably(byte[] message) {
        send(message);
    }

    /** Called after each round of sending. */
    default void flush() {}

    /** How many bytes are queued. */
    long backlog();

    /** Where the other end is. A server counts wrong passwords by it, and may trust a loopback address. */
    InetAddress address();

    /** Sends what is queued, if it soon can, and disconnects. */
    void close();
}
