package dev.underway.trench.engine;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps the loop going past a failure of the game's own code, and reports it. Mods' own faults never get here. */
final class Crashes {
    private static final int MOST_REPORTS = 10;

    private final Set<String> places = new HashSet<>();
    private final Consumer<Throwable> reporter;

    Crashes(Consumer<Throwable> reporter) {
        this.reporter = reporter;
    }

    /** A failure usually recurs on every tick, so each place is reported once. Game thread. */
    void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            StackTraceElement[] trace = failure.getStackTrace();
            String place = failure.getClass().getName() + (trace.length == 0 ? "" : " " + trace[0]);
            if (places.size() < MOST_REPORTS && places.add(place)) {
                reporter.accept(failure);
            }
        }
    }
}
