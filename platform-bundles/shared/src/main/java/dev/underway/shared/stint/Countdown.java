package dev.underway.shared.stint;

import dev.underway.api.Mod;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * A time left that can be held, on the kernel's scheduler. Its system keeps {@link #left} in entity state, which unlike
 * a mod's named timer passes to a replacement from another mod and into a blueprint. It is held at first. Game thread.
 */
public final class Countdown {
    private final Mod clock;
    private final Scope.Child scope;
    private final Runnable done;
    private @Nullable Registration task;
    private boolean started;
    private boolean held = true;

    /** The ticks that were left at the end of the tick {@link #since}. */
    private long left;

    private long since;

    /** The name orders the countdowns that end on one tick. They end after the tasks of the mod's own scope. */
    public Countdown(Mod clock, String name, Runnable done) {
        this.clock = clock;
        this.done = done;
        scope = clock.child(name);
    }

    /** Whether it has yet to end, held or not. */
    public boolean started() {
        return started;
    }

    public boolean held() {
        return held;
    }

    public long left() {
        return leftAfter(clock.now());
    }

    /** With 0, it ends on the next tick. */
    public void start(long ticks) {
        stop();
        started = true;
        left = ticks;
        if (!held) {
            run(clock.now());
        }
    }

    /** Stops it without running its task. */
    public void stop() {
        if (task != null) {
            task.cancel();
        }
        task = null;
        started = false;
        left = 0;
    }

    /** Holds it, or lets it run, from the next tick on. */
    public void hold(boolean value) {
        hold(value, clock.now());
    }

    /** The same from the tick that has just begun, on which it may then end. */
    public void holdFromThisTick(boolean value) {
        hold(value, clock.now() - 1);
    }

    /** Ends it for good. */
    public void close() {
        stop();
        scope.cancel();
    }

    private void hold(boolean value, long after) {
        if (value == held) {
            return;
        }
        held = value;
        if (task != null) {
            left = leftAfter(after);
            task.cancel();
            task = null;
        } else if (started) {
            run(after);
        }
    }

    private void run(long after) {
        since = after;
        long wait = left - (clock.now() - after);
        if (wait <= 0 && after < clock.now()) {
            end();
        } else {
            task = scope.after(Ticks.of(wait), this::end);
        }
    }

    private void end() {
        stop();
        done.run();
    }

    private long leftAfter(long tick) {
        return task == null ? left : Math.max(0, left - Math.max(0, tick - since));
    }
}
