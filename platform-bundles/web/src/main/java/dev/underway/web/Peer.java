package dev.underway.web;

import org.osgi.annotation.versioning.ProviderType;

/** One open WebSocket. Any thread; no method waits for the network. */
@ProviderType
public interface Peer {
    /** Sends a message, unless the last one is still on its way. Says whether it did. */
    boolean offer(String message);

    /** Closes the connection because of what the other end sent. */
    void refuse(String reason);
}
