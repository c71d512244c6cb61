package dev.underway.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Swaps a mod with state in a JVM that does nothing else, and weighs that JVM early and late. */
public final class MemoryBenchmark {
    private static final int EARLY = 100;
    private static final int WARM = 5_000;
    private static final int LATE = 10_000;
    private static final int COLLECTIONS = 5;

    private MemoryBenchmark() {}

    static List<Row> run(Path work) throws IOException, InterruptedException {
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
        String format = "%.1f MB";
        double early = megabytes[0] + megabytes[1];
        double warm = megabytes[2] + megabytes[3];
        double late = megabytes[4] + megabytes[5];
        return List.of(
                Row.of("memory", "Heap and metaspace after 10,000 swaps, against 100", format, late, early)
                        .atMost(1.1),
                Row.of("memoryHeap", "The heap alone", format, megabytes[4], megabytes[0]),
                Row.of("memoryLate", "Heap and metaspace after 10,000 swaps, against 5,000", format, late, warm));
    }

    /** The mod has been built by the parent, so that the compiler's classes do not make a leak look smaller. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        SmallMod mod = SmallMod.built(folder, true);
        try (UnderwaySide side = new UnderwaySide(folder.resolve("home"))) {
            side.ticksPerSecond(UnderwaySide.FAST_TICKS);
            for (int swaps = 0; swaps <= LATE; swaps++) {
                if (swaps == EARLY || swaps == WARM || swaps == LATE) {
                    // Weak tables drop their dead entries at the first use after a collection.
                    collect();
                    swap(mod, side);
                    collect();
                    System.out.println(used(pool -> pool.getType() == MemoryType.HEAP));
                    System.out.println(used(pool -> pool.getName().equals("Metaspace")));
                } else {
                    swap(mod, side);
                }
            }
        }
    }

    private static void swap(SmallMod mod, Side side) throws Exception {
        SmallMod.Release release = mod.next();
        release.check(side, side.swap(release.jar()).sighting());
        Files.delete(release.jar());
    }

    private static void collect() throws InterruptedException {
        for (int count = 0; count < COLLECTIONS; count++) {
            // Cleaners run in between, and may free more for the next collection.
            Thread.sleep(100);
            System.gc();
        }
    }

    private static long used(Predicate<MemoryPoolMXBean> pools) {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pools)
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }
}
