package dev.underway.api;

/** A length of game time. A game calls {@code tick()} {@value #PER_SECOND} times for each second of play. */
public record Ticks(long count) {
    public static final int PER_SECOND = 60;
    public static final Ticks NONE = new Ticks(0);

    public Ticks {
        if (count < 0) {
            throw new IllegalArgumentException("A length of time cannot be negative, and this is " + count + " ticks.");
        }
    }

    public static Ticks of(long count) {
        return new Ticks(count);
    }

    public static Ticks seconds(double seconds) {
        return new Ticks(Math.round(seconds * PER_SECOND));
    }
}
