package dev.underway.kernel.guard;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Waits for mod code on another thread, without counting long collections or the time under a debugger. */
public final class Patience {
    // Slices are counted, not time, so that a pause of the whole JVM counts as one.
    private static final int SLICES = 16;

    private Patience() {}

    /** Returns whether the latch opened within the limit. */
    public static boolean await(CountDownLatch done, Duration limit) throws InterruptedException {
        long slice = TimeUnit.NANOSECONDS.convert(limit) / SLICES;
        int spent = 0;
        while (spent < SLICES) {
            if (done.await(slice, TimeUnit.NANOSECONDS)) {
                return true;
            }
            spent = Debugger.attached() ? 0 : spent + 1;
        }
        return false;
    }
}
