package dev.underway.kit.space;

/** A position and a rotation. Immutable. */
public record Transform(Point position, Rotation rotation) {
    public static final Transform ORIGIN = new Transform(Point.ORIGIN, Rotation.NONE);

    public static Transform at(double x, double y) {
        return new Transform(Point.of(x, y), Rotation.NONE);
    }

    /** The same position, facing this angle in the plane. */
    public Transform facing(double radians) {
        return new Transform(position, Rotation.of(radians));
    }

    /** Where something is that has the given transform within this one. */
    public Transform place(Transform local) {
        return new Transform(position.plus(rotation.turn(local.position)), rotation.times(local.rotation));
    }
}
