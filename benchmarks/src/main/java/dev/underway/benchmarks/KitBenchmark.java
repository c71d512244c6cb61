package dev.underway.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.underway.api.Ticks;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the ticks of a large crowd and of a tenth as large, and counts what those of the large one allocate. */
final class KitBenchmark {
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 100;
    private static final int IDLE_SECONDS = 100;

    private KitBenchmark() {}

    static List<Row> run(Path work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Path mod = Crowd.mod(work);
        long atStart = threads.getCurrentThreadAllocatedBytes();
        try (Crowd small = new Crowd(work.resolve("kit-small"), mod, 1_000);
                Crowd large = new Crowd(work.resolve("kit-large"), mod, 10_000)) {
            if (threads.getCurrentThreadAllocatedBytes() <= atStart) {
                throw new IllegalStateException("This JVM does not count what a thread allocates.");
            }
            System.gc();
            List<Long> smallTimes = new ArrayList<>();
            List<Long> largeTimes = new ArrayList<>();
            for (int round = 0; round < WARM_UP + ROUNDS; round++) {
                smallTimes.add(nanosPerTick(small, 10));
                largeTimes.add(nanosPerTick(large, 1));
            }
            long before = threads.getCurrentThreadAllocatedBytes();
            large.play(IDLE_SECONDS);
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            small.check();
            large.check();
            return List.of(
                    Row.times(
                                    "kitScale",
                                    "A tick with 10,000 entities of five effects each, against a tenth of that",
                                    median(largeTimes),
                                    median(smallTimes))
                            .atMost(12),
                    Row.counts("kitIdleBytes", "Bytes allocated by 6,000 ticks of those 10,000", bytes)
                            .atMost(0));
        }
    }

    /** The small crowd plays ten times as long, so that whatever interrupts the thread falls on both alike. */
    private static long nanosPerTick(Crowd crowd, int seconds) {
        long start = System.nanoTime();
        crowd.play(seconds);
        return (System.nanoTime() - start) / Ticks.seconds(seconds).count();
    }

    private static double median(List<Long> times) {
        return Series.millis(times.subList(WARM_UP, times.size()), 0.5);
    }
}
