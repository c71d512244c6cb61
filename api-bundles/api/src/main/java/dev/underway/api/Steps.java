package dev.underway.api;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A sequence that runs over several ticks: see {@link Scope#play}. Immutable: each method returns a longer copy. */
public final class Steps {
    /** The empty sequence, to build on. */
    public static final Steps NONE = new Steps(List.of());

    /** Each does its work, and gives the ticks to wait before it is done, or {@link #AGAIN}. */
    private final List<LongSupplier> steps;

    private static final long AGAIN = -1;

    private Steps(List<LongSupplier> steps) {
        this.steps = steps;
    }

    /** Runs an action. What follows runs in the same tick. */
    public Steps then(Runnable action) {
        Objects.requireNonNull(action, "action");
        return plus(List.of(() -> {
            action.run();
            return 0;
        }));
    }

    /** Waits for a time. */
    public Steps pause(Ticks time) {
        return plus(List.of(time::count));
    }

    /** Waits until a condition holds. It is asked at once, and then once a tick. */
    public Steps until(BooleanSupplier condition) {
        Objects.requireNonNull(condition, "condition");
        return plus(List.of(() -> condition.getAsBoolean() ? 0 : AGAIN));
    }

    /** The steps so far, this many times in all. */
    public Steps times(int count) {
        if (count < 0 || (long) count * steps.size() > 100_000) {
            throw new IllegalArgumentException("A sequence has from 0 to 100,000 steps, so it cannot run " + count
                    + " times. For endless work, use every(...).");
        }
        return new Steps(
                Collections.nCopies(count, steps).stream().flatMap(List::stream).toList());
    }

    Registration playIn(Scope parent) {
        Scope.Child scope = parent.child("steps");
        Run run = new Run(scope);
        // A step may end the scope that plays it, and the next step of the same tick must not run.
        scope.own(() -> run.ended = true);
        scope.after(Ticks.NONE, run);
        return scope;
    }

    private Steps plus(List<LongSupplier> more) {
        return new Steps(Stream.concat(steps.stream(), more.stream()).toList());
    }

    private final class Run implements Runnable {
        private final Scope.Child scope;
        private volatile boolean ended;
        private int next;

        Run(Scope.Child scope) {
            this.scope = scope;
        }

        @Override
        public void run() {
            long wait = 0;
            try {
                while (wait == 0 && !ended && next < steps.size()) {
                    wait = steps.get(next).getAsLong();
                    next += wait == AGAIN ? 0 : 1;
                }
            } finally {
                if (wait == 0) {
                    scope.cancel();
                } else {
                    scope.after(Ticks.of(Math.max(1, wait)), this);
                }
            }
        }
    }
}
