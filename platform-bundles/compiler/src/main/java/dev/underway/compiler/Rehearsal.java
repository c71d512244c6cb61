package dev.underway.compiler;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Builds one mod over and over on a thread of its own, until the JVM has loaded and compiled javac and bnd. */
final class Rehearsal implements AutoCloseable {
    private static final int ROUNDS = 30;
    private static final long MOST_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** The game's own start comes first. */
    private static final long DELAY_MILLIS = 1_000;

    /** Lets a real build in between two rounds. */
    private static final long GAP_MILLIS = 10;

    private final CountDownLatch closed = new CountDownLatch(1);

    Rehearsal(Callable<?> build) {
        Thread thread = new Thread(() -> repeat(build), "underway-rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(Callable<?> build) {
        long start = System.nanoTime();
        try {
            for (int round = 0; round < ROUNDS && System.nanoTime() - start < MOST_NANOS; round++) {
                if (closed.await(round == 0 ? DELAY_MILLIS : GAP_MILLIS, TimeUnit.MILLISECONDS)) {
                    return;
                }
                build.call();
            }
        } catch (Exception | LinkageError ended) {
            // A real build meets the same failure, and reports it.
        }
    }

    /** It does not interrupt, which would close the channels to the game's jars that javac keeps. */
    @Override
    public void close() {
        closed.countDown();
    }
}
