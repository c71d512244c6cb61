package dev.underway.trench.engine;

import java.util.concurrent.TimeUnit;

/** Says when something that happens at a fixed rate is due. A short stall is made up for, and a long one is not. */
final class Pace {
    private final long period;
    private final long mostOwed;
    private long next;

    /** All times are in nanoseconds. */
    Pace(int perSecond, int backlog, long now) {
        period = TimeUnit.SECONDS.toNanos(1) / perSecond;
        mostOwed = period * backlog;
        next = now;
    }

    /** Whether one is due, which then counts as done. */
    boolean take(long now) {
        if (now - next < 0) {
            return false;
        }
        next = now - Math.min(now - next, mostOwed) + period;
        return true;
    }

    long untilNext(long now) {
        return next - now;
    }
}
