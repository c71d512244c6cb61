package dev.underway.fleet;

import dev.underway.kernel.spi.Vitals.Reading;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Judges one server's play after a switch, against its play before. */
final class Watch {
    private static final int TOLERATED_FACTOR = 2;

    private final Reading start;
    private final Map<String, Integer> faultsBefore;
    private final Set<String> excused = new HashSet<>();
    private final long ticks;
    private final long tickBefore;
    private final long limit;

    /**
     * The readings are from a while before the switch, from just before it, and from just after it.
     *
     * @param unchanged the mods that the switch left as they were
     * @param ticks how long to watch
     */
    Watch(Reading earlier, Reading before, Reading after, Set<String> unchanged, long ticks, Duration slack) {
        this.start = after;
        this.faultsBefore = before.faults();
        this.ticks = ticks;
        this.tickBefore = spent(earlier, before) / Math.max(1, before.ticks() - earlier.ticks());
        this.limit = TOLERATED_FACTOR * tickBefore + slack.toNanos();
        unchanged.stream()
                .filter(mod ->
                        before.faults().getOrDefault(mod, 0) > earlier.faults().getOrDefault(mod, 0))
                .forEach(excused::add);
    }

    boolean longEnough(Reading now) {
        return now.ticks() - start.ticks() >= ticks;
    }

    /** What is wrong, as a sentence. Slowness is told as soon as the whole watch's allowance is used up. */
    Optional<String> complaint(Reading now) {
        for (Map.Entry<String, Integer> faults : new TreeMap<>(now.faults()).entrySet()) {
            if (faults.getValue() > faultsBefore.getOrDefault(faults.getKey(), 0)
                    && !excused.contains(faults.getKey())) {
                return Optional.of(faults.getKey() + " had a fault. That server's log has it.");
            }
        }
        long played = now.ticks() - start.ticks();
        long spent = spent(start, now);
        return spent <= limit * Math.max(played, ticks)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "A tick took %.1f ms, against %.1f ms before. The limit was %.1f ms.",
                        spent / 1e6 / Math.max(1, played),
                        tickBefore / 1e6,
                        limit / 1e6));
    }

    /** Processor time misses a mod that waits, and the time in hooks misses one that gives the game more to do. */
    private static long spent(Reading from, Reading to) {
        return Math.max(to.threadNanos() - from.threadNanos(), inHooks(to) - inHooks(from));
    }

    private static long inHooks(Reading reading) {
        return reading.nanos().values().stream().mapToLong(Long::longValue).sum();
    }
}
