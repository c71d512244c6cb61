package dev.underway.kit.space;

/** A place or a direction, in the game's own unit. Immutable. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0, 0);

    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
            throw new IllegalArgumentException(
                    "A point needs finite numbers, and has " + x + ", " + y + ", " + z + ".");
        }
    }

    public static Point of(double x, double y) {
        return new Point(x, y, 0);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }
}
