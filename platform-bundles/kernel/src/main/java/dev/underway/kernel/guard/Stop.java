package dev.underway.kernel.guard;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * The order to end one piece of work on one thread. It begins in the guilty version's code alone, so that a library
 * that the thread passes through can finish what it is doing. Only a thread that does not come back is stopped in
 * other mods' code, and interrupted.
 */
final class Stop {
    private static final long PRESS_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Thread thread;
    private final Fault fault;
    private final BooleanSupplier over;
    private final BooleanSupplier exposed;
    private final Set<Lever> pulled = new HashSet<>();
    private volatile boolean released;
    private boolean interrupted;
    private long sincePressed;

    /**
     * @param over whether the work has ended
     * @param exposed whether the thread is in that work now, and not in a hook that the work set off
     */
    Stop(Thread thread, Fault fault, BooleanSupplier over, BooleanSupplier exposed) {
        this.thread = thread;
        this.fault = fault;
        this.over = over;
        this.exposed = exposed;
    }

    Thread thread() {
        return thread;
    }

    Fault fault() {
        return fault;
    }

    boolean over() {
        return released || over.getAsBoolean();
    }

    boolean applies() {
        return !over() && exposed.getAsBoolean();
    }

    synchronized void pull(List<Lever> levers) {
        for (Lever lever : levers) {
            if (!released && pulled.add(lever)) {
                lever.pull();
            }
        }
    }

    /** Whether the thread has had its time to come back since the last try. Watchdog's thread. */
    boolean ignoredFor(long nanos) {
        sincePressed += nanos;
        if (sincePressed < PRESS_EVERY_NANOS || !applies()) {
            return false;
        }
        sincePressed = 0;
        return true;
    }

    synchronized void interrupt() {
        if (applies()) {
            interrupted = true;
            thread.interrupt();
        }
    }

    /** Returns whether it has interrupted the thread, which it never does after this. */
    synchronized boolean release() {
        released = true;
        pulled.forEach(Lever::release);
        pulled.clear();
        return interrupted;
    }
}
