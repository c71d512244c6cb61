package dev.underway.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Swaps a mod with state in a JVM that does nothing else, and weighs that JVM early and late. */
public final class MemoryBenchmark {
    private static final int EARLY = 100;
    private static final int LATE = 10_000;
    private static final int COLLECTIONS = 5;

    private MemoryBenchmark() {}

    static Row run(Path work) throws IOException, InterruptedException {
        Path folder = work.resolve("memory");
        SmallMod.build(folder, true);
        Process process = new ProcessBuilder(Jvm.beside(MemoryBenchmark.class, List.of(), folder))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] megabytes = process.inputReader()
                .lines()
                .mapToDouble(bytes -> Long.parseLong(bytes) / 1e6)
                .toArray();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("The swaps failed. The error is above.");
        }
        return Row.of(
                        "memory",
                        "Heap and metaspace after 10,000 swaps, against 100",
                        "%.1f MB",
                        megabytes[1],
                        megabytes[0])
                .atMost(1.1);
    }

    /** The mod has been built by the parent, so that the compiler's classes do not make a leak look smaller. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        SmallMod mod = SmallMod.built(folder, true);
        try (UnderwaySide side = new UnderwaySide(folder.resolve("home"))) {
            side.ticksPerSecond(UnderwaySide.FAST_TICKS);
            for (int swaps = 0; swaps <= LATE; swaps++) {
                SmallMod.Release release = mod.next();
                release.check(side, side.swap(release.jar()).sighting());
                Files.delete(release.jar());
                if (swaps == EARLY || swaps == LATE) {
                    System.out.println(used());
                }
            }
        }
    }

    private static long used() throws InterruptedException {
        for (int count = 0; count < COLLECTIONS; count++) {
            // Cleaners run in between, and may free more for the next collection.
            Thread.sleep(100);
            System.gc();
        }
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP || pool.getName().equals("Metaspace")) {
                bytes += pool.getUsage().getUsed();
            }
        }
        return bytes;
    }
}
