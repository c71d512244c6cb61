package dev.underway.kit.mutator;

import dev.underway.api.Ticks;
import java.util.Locale;

/** How long a mutator lasts, or has left. */
public record Lifetime(Unit unit, long count) {
    public static final Lifetime FOR_GOOD = new Lifetime(Unit.FOR_GOOD, 0);

    public Lifetime {
        if (unit == Unit.FOR_GOOD ? count != 0 : count < 1) {
            throw new IllegalArgumentException("A mutator lasts for at least 1 tick or round, or for good, and not for "
                    + count + " " + unit.name().toLowerCase(Locale.ROOT) + ".");
        }
    }

    public static Lifetime of(Ticks ticks) {
        return new Lifetime(Unit.TICKS, ticks.count());
    }

    public static Lifetime rounds(int rounds) {
        return new Lifetime(Unit.ROUNDS, rounds);
    }

    /** What is counted. */
    public enum Unit {
        TICKS,
        ROUNDS,
        FOR_GOOD
    }
}
