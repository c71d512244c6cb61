package dev.underway.kit.arm;

/** Where something aims, in the game's own terms: a direction or a point. The kit only passes it on. */
public record Aim(double x, double y, double z) {
    /** The aim until the game reports one. */
    public static final Aim AHEAD = new Aim(1, 0, 0);

    public Aim {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
            throw new IllegalArgumentException("An aim needs finite numbers, not " + x + ", " + y + ", " + z + ".");
        }
    }

    /** An aim in a flat world. */
    public static Aim of(double x, double y) {
        return new Aim(x, y, 0);
    }
}
