package dev.underway.web;

import java.net.InetAddress;
import org.osgi.annotation.versioning.ProviderType;

/** One open WebSocket. Any thread; no method waits for the network. */
@ProviderType
public interface Peer {
    /** Sends a message, unless the last one is still on its way. Says whether it did. */
    boolean offer(String message);

    /** Closes the connection because of what the other end sent. */
    void refuse(String reason);

    /** Sends a last message, after any that is on its way, and closes the connection. */
    void end(String message);

    InetAddress address();

    /** What followed the question mark in the socket's address, or empty text. */
    String query();
}
