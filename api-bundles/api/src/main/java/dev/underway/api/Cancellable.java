package dev.underway.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An event that a listener may cancel. Later listeners are not told, and the publisher can see it. Game thread. */
@ConsumerType
public abstract class Cancellable {
    private boolean cancelled;

    public final void cancel() {
        cancelled = true;
    }

    public final boolean cancelled() {
        return cancelled;
    }
}
