package dev.underway.trench.engine.terrain;

import java.util.SplittableRandom;

/** Repeatable randomness by place, so that nothing depends on the order in which places are visited. */
record Noise(long seed) {
    Noise stream(String name) {
        return new Noise(new SplittableRandom(seed * 31 + name.hashCode()).nextLong());
    }

    /** From 0 up to 1, unrelated to its neighbours. */
    double at(int x, int y) {
        return new SplittableRandom(seed + x * 0x1_0000_0001L + y * 0x10_001L).nextDouble();
    }

    /** From 0 up to 1, changing gently over a distance of 1. */
    double smooth(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double upper = ease(at(left, top), at(left + 1, top), x - left);
        double lower = ease(at(left, top + 1), at(left + 1, top + 1), x - left);
        return ease(upper, lower, y - top);
    }

    private static double ease(double from, double to, double part) {
        return from + (to - from) * part * part * (3 - 2 * part);
    }
}
