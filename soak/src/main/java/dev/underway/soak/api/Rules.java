package dev.underway.soak.api;

import java.util.concurrent.Semaphore;

/** The method that mods patch, and a thing that only one version can hold. */
public final class Rules {
    private static final Semaphore BERTH = new Semaphore(1);

    private Rules() {}

    public static long toll(long base) {
        return base;
    }

    public static AutoCloseable takeBerth() {
        if (!BERTH.tryAcquire()) {
            throw new IllegalStateException("An earlier version still holds the berth.");
        }
        return BERTH::release;
    }
}
