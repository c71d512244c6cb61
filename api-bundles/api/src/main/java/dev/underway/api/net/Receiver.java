package dev.underway.api.net;

import org.osgi.annotation.versioning.ProviderType;

/** Where a transport puts what comes over one connection. Any thread; no method waits. */
@ProviderType
public interface Receiver {
    /** The most bytes that one message has. A transport need read no longer one. */
    int LONGEST = 64 * 1024;

    /** A message of either kind. Reliable ones must be handed over in order. */
    void received(byte[] message);

    /** The connection is gone, or never came about. */
    void closed(String why);
}
