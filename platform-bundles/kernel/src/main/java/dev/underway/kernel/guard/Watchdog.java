package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Call;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Samples the game thread from a thread of its own, for the meter and to stop a hook that is over its budget. */
public final class Watchdog implements AutoCloseable {
    private static final long MEAN_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** The most that a sample counts. A collection or a stopped JVM holds this thread too, and so counts as one. */
    private static final long LONGEST_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final long PAUSED_AFTER_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int DEBUGGER_LOOKS_PER_BUDGET = 8;

    private final Guard guard;
    private final Gate gate;
    private final Brakes brakes;
    private final Journal journal;
    private final LongSupplier ticks;
    private final long budget;
    private final Thread thread = new Thread(this::watch, "underway-watchdog");
    private List<Call> seen = List.of();
    private long[] ages = new long[0];
    private long sinceDebuggerLook;

    public Watchdog(Guard guard, Gate gate, Brakes brakes, Journal journal, LongSupplier ticks, Duration limit) {
        this.guard = guard;
        this.gate = gate;
        this.brakes = brakes;
        this.journal = journal;
        this.ticks = ticks;
        this.budget = TimeUnit.NANOSECONDS.convert(limit);
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        long last = System.nanoTime();
        long tick = 0;
        long quiet = 0;
        while (!Thread.currentThread().isInterrupted()) {
            // Uneven, so that the samples do not fall into step with the game's frames.
            LockSupport.parkNanos(
                    quiet > PAUSED_AFTER_NANOS
                            ? LONGEST_PERIOD_NANOS
                            : MEAN_PERIOD_NANOS / 2
                                    + ThreadLocalRandom.current().nextLong(MEAN_PERIOD_NANOS));
            long now = System.nanoTime();
            long elapsed = Math.min(now - last, LONGEST_PERIOD_NANOS);
            long before = tick;
            last = now;
            tick = ticks.getAsLong();
            quiet = tick == before ? quiet + elapsed : 0;
            try {
                sample(tick, elapsed);
            } catch (OutOfMemoryError shortOfMemory) {
                // A runaway hook may be filling the heap, and the watchdog has to outlive that.
            }
        }
    }

    private void sample(long tick, long elapsed) {
        List<Call> calls = guard.calls().current();
        guard.meter()
                .sample(
                        tick,
                        calls.isEmpty() ? null : calls.get(calls.size() - 1).owner(),
                        elapsed);
        brakes.pass(elapsed, budget);
        if (calls.isEmpty()) {
            seen = calls;
            return;
        }
        age(calls, elapsed);
        // A call answers for the hooks that it has set off, but not for the one that is still running.
        for (int index = calls.size() - 1; index >= 0; index--) {
            Call call = calls.get(index);
            if (call.frame().stopping()) {
                Arrays.fill(ages, 0, index + 1, 0);
            } else if (ages[index] - ages[index + 1] >= budget && call.owner().isMod() && !debugged()) {
                stop(call);
                return;
            }
        }
    }

    private void age(List<Call> calls, long elapsed) {
        long[] older = new long[calls.size() + 1];
        for (int index = 0; index < Math.min(calls.size(), seen.size()); index++) {
            older[index] = calls.get(index).equals(seen.get(index)) ? ages[index] + elapsed : 0;
        }
        seen = calls;
        ages = older;
        sinceDebuggerLook = ages[0] == 0 ? 0 : sinceDebuggerLook + elapsed;
        // Not only at the end of the budget, since the debugger may have let go just before that.
        if (sinceDebuggerLook > budget / DEBUGGER_LOOKS_PER_BUDGET) {
            debugged();
        }
    }

    /** Starts the budget anew if a debugger is attached. */
    private boolean debugged() {
        sinceDebuggerLook = 0;
        boolean attached = Debugger.attached();
        if (attached) {
            Arrays.fill(ages, 0);
        }
        return attached;
    }

    private void stop(Call call) {
        String stack = Faults.stack(gate.gameThread());
        String text =
                "a hook held the game for over " + TimeUnit.NANOSECONDS.toMillis(budget) + " ms" + Faults.place(stack);
        if (!guard.calls().returned(call)) {
            journal.write(Journal.Level.ERROR, call.owner().id(), call.owner() + " is stuck: " + text + ".", stack);
            Arrays.fill(ages, 0, call.frame().index + 1, 0);
            brakes.stop(call, text);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
