package dev.underway.kernel.guard;

import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Usage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Adds up the watchdog's samples of the last ticks, and the faults of the whole run, by mod. Any thread. */
public final class Meter {
    private static final long WINDOW_TICKS = 600;
    private static final long SPAN_TICKS = 60;

    private record Span(long firstTick, Map<String, Long> nanos, Map<String, Map<String, Long>> sections) {
        Span(long firstTick) {
            this(firstTick, new HashMap<>(), new HashMap<>());
        }
    }

    private final List<Span> spans = new ArrayList<>(List.of(new Span(0)));
    private final Map<String, Long> totalNanos = new HashMap<>();
    private final Map<String, Integer> faults = new ConcurrentHashMap<>();

    /** Charges the time since the last sample to the owner whose hook is running, if one is. */
    synchronized void sample(long tick, @Nullable Owner running, long nanos) {
        if (running != null && running.isMod()) {
            newest().nanos().merge(running.id(), nanos, Long::sum);
            totalNanos.merge(running.id(), nanos, Long::sum);
            String section = running.section();
            if (!section.isEmpty()) {
                newest().sections()
                        .computeIfAbsent(running.id(), mod -> new HashMap<>())
                        .merge(section, nanos, Long::sum);
            }
        }
        if (tick - newest().firstTick() >= SPAN_TICKS) {
            spans.add(new Span(tick));
            while (tick - spans.get(1).firstTick() >= WINDOW_TICKS) {
                spans.remove(0);
            }
        }
    }

    void fault(Owner owner) {
        faults.merge(owner.id(), 1, Integer::sum);
    }

    /** By mod, over the whole run. */
    public synchronized Map<String, Long> totalNanos() {
        return Map.copyOf(totalNanos);
    }

    public Map<String, Integer> faults() {
        return Map.copyOf(faults);
    }

    /** The costliest first. */
    public synchronized List<Usage> top(List<ModInfo> mods, long tick) {
        long ticks = Math.max(1, tick - spans.get(0).firstTick());
        return mods.stream()
                .map(ModInfo::id)
                .map(mod -> new Usage(
                        mod,
                        Duration.ofNanos(nanosOf(mod) / ticks),
                        faults.getOrDefault(mod, 0),
                        sectionsOf(mod, ticks)))
                .sorted(Comparator.comparing(Usage::perTick)
                        .thenComparing(Usage::faults)
                        .reversed()
                        .thenComparing(Usage::id))
                .toList();
    }

    private long nanosOf(String mod) {
        return spans.stream()
                .mapToLong(span -> span.nanos().getOrDefault(mod, 0L))
                .sum();
    }

    private Map<String, Duration> sectionsOf(String mod, long ticks) {
        Map<String, Duration> sections = new TreeMap<>();
        spans.forEach(span -> span.sections()
                .getOrDefault(mod, Map.of())
                .forEach((name, nanos) -> sections.merge(name, Duration.ofNanos(nanos), Duration::plus)));
        sections.replaceAll((name, total) -> total.dividedBy(ticks));
        return sections;
    }

    private Span newest() {
        return spans.get(spans.size() - 1);
    }
}
