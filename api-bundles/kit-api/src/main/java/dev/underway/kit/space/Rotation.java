package dev.underway.kit.space;

/** A turn, as a quaternion of length 1. Immutable. */
public record Rotation(double x, double y, double z, double w) {
    public static final Rotation NONE = new Rotation(0, 0, 0, 1);

    public Rotation {
        if (!(Math.abs(x * x + y * y + z * z + w * w - 1) < 1e-3)) {
            throw new IllegalArgumentException(
                    "A rotation needs a quaternion of length 1. For an angle, use Rotation.of(radians).");
        }
    }

    /** A turn in the plane, from the x axis towards the y axis. */
    public static Rotation of(double radians) {
        return new Rotation(0, 0, StrictMath.sin(radians / 2), StrictMath.cos(radians / 2));
    }

    /** The angle in the plane to which it turns the x axis. */
    public double radians() {
        Point ahead = turn(Point.of(1, 0));
        return StrictMath.atan2(ahead.y(), ahead.x());
    }

    /** This turn, made of something that has the inner turn already. */
    public Rotation times(Rotation inner) {
        return new Rotation(
                w * inner.x + x * inner.w + y * inner.z - z * inner.y,
                w * inner.y - x * inner.z + y * inner.w + z * inner.x,
                w * inner.z + x * inner.y - y * inner.x + z * inner.w,
                w * inner.w - x * inner.x - y * inner.y - z * inner.z);
    }

    public Point turn(Point point) {
        double a = 2 * (y * point.z() - z * point.y());
        double b = 2 * (z * point.x() - x * point.z());
        double c = 2 * (x * point.y() - y * point.x());
        return point.plus(new Point(w * a + y * c - z * b, w * b + z * a - x * c, w * c + x * b - y * a));
    }
}
