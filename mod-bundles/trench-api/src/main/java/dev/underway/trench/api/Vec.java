package dev.underway.trench.api;

import dev.underway.kit.arm.Aim;

/** A place, a direction or a velocity: x runs east, and y runs down from the surface. */
public record Vec(double x, double y) {
    public static final Vec ZERO = new Vec(0, 0);

    public Vec {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("A vector must be finite, and this is (" + x + ", " + y + ").");
        }
    }

    /** The direction at an angle, in radians clockwise from east. */
    public static Vec at(double angle) {
        return new Vec(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** The direction in which an arm points. */
    public static Vec of(Aim aim) {
        return new Vec(aim.x(), aim.y()).unit();
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec other) {
        return minus(other).length();
    }

    /** The same direction with a length of 1. Zero stays zero. */
    public Vec unit() {
        double length = length();
        return length == 0 ? ZERO : new Vec(x / length, y / length);
    }

    /** The same, shortened if it is longer than the limit. */
    public Vec atMost(double limit) {
        return length() > limit ? unit().times(limit) : this;
    }

    /** In radians, clockwise from east. */
    public double angle() {
        return StrictMath.atan2(y, x);
    }
}
