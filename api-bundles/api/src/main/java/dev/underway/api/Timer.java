package dev.underway.api;

import org.osgi.annotation.versioning.ProviderType;

/** A named countdown whose remaining time passes to the next version of the mod. Game thread. */
@ProviderType
public interface Timer extends Registration {
    /** Starts the countdown, or starts it again. */
    void start(Ticks delay);

    /** Stops the countdown without running its task. It can be started again. */
    void stop();

    /** The ticks left, or 0 when it is not running. */
    long remaining();
}
