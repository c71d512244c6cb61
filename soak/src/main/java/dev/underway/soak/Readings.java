package dev.underway.soak;

import dev.underway.soak.game.Check;
import dev.underway.soak.game.Vitals;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What piles up, read each time with the same mods running, the same number of versions kept and all slots full. */
final class Readings {
    /** For pools, which have a thread or two more at one moment than at another, and for a file that is being read. */
    private static final int SLACK = 3;

    private static final long SLACK_BYTES = 64 << 10;
    private static final double GROWTH = 1.1;
    /** The log and the one before it. */
    private static final long LOG_BYTES = 21L << 20;
    /** Those two, and the crash reports that are kept. */
    private static final int LOG_FILES = 22;

    private final StringBuilder table = new StringBuilder("""
        | After | Retired loaders | Threads | File handles | Memory, MB | Files | Disk, KB | Log, KB |
        |---|--:|--:|--:|--:|--:|--:|--:|
        """);
    private @Nullable Disk firstDisk;
    private @Nullable Vitals firstVitals;

    /** The disk is held against the first reading of the run, and the rest against the first of a warm process. */
    void add(String when, Vitals vitals, Disk disk, boolean warm) {
        table.append(String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %.1f | %d | %,d | %,d |%n",
                when,
                vitals.loaders(),
                vitals.threads(),
                vitals.handles(),
                vitals.memory() / 1048576.0,
                disk.files(),
                disk.bytes() >> 10,
                disk.logBytes() >> 10));
        atMost(Check.LOADERS, "retired class loaders", vitals.loaders(), 0);
        firstDisk = Objects.requireNonNullElse(firstDisk, disk);
        atMost(Check.DISK, "files and folders", disk.files(), firstDisk.files() + SLACK);
        atMost(Check.DISK, "bytes on disk", disk.bytes(), firstDisk.bytes() + SLACK_BYTES);
        atMost(Check.DISK, "log files", disk.logFiles(), LOG_FILES);
        atMost(Check.DISK, "bytes of log", disk.logBytes(), LOG_BYTES);
        if (warm) {
            firstVitals = Objects.requireNonNullElse(firstVitals, vitals);
            atMost(Check.THREADS, "threads", vitals.threads(), firstVitals.threads() + SLACK);
            atMost(Check.HANDLES, "file handles", vitals.handles(), firstVitals.handles() + SLACK);
            atMost(Check.MEMORY, "bytes of memory", vitals.memory(), (long) (firstVitals.memory() * GROWTH));
        }
    }

    private static void atMost(Check check, String what, long found, long limit) {
        if (found > limit) {
            throw check.breach("There are " + found + " " + what + ", and there may be " + limit);
        }
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
