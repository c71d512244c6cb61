package dev.underway.kernel.folder;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Decides when changes in the mods folders are over. Times are in milliseconds. */
final class Settling {
    static final long AFTER_SAVE = 15;
    static final long AFTER_COPY = 400;
    static final long AFTER_STALL = 5_000;
    static final long LONGEST_BURST = 3_000;

    private final Predicate<Path> cutShort;
    private final Map<Path, Change> pending = new HashMap<>();
    private Survey seen;
    private long burstBegan;

    /** One item's change: its files before, how often it was seen to change, and when it counts as over. */
    private record Change(Map<String, String> from, int steps, long quiet, long until) {}

    Settling(Survey first, Predicate<Path> cutShort) {
        this.seen = first;
        this.cutShort = cutShort;
    }

    boolean waiting() {
        return !pending.isEmpty();
    }

    /** The items that are still changing. */
    Set<Path> unsettled() {
        return Set.copyOf(pending.keySet());
    }

    /** Returns whether there are changes to apply now. A long copy holds the others up only for a while. */
    boolean observe(Survey survey, long now) {
        burstBegan = pending.isEmpty() ? now : burstBegan;
        for (Path item : survey.differences(seen)) {
            Change last = pending.getOrDefault(item, new Change(seen.items().getOrDefault(item, Map.of()), 0, 0, 0));
            long quiet = quiet(item, last, survey.items().getOrDefault(item, Map.of()));
            pending.put(item, new Change(last.from(), last.steps() + 1, quiet, now + quiet));
        }
        seen = survey;
        boolean burstGoesOn = now - burstBegan < LONGEST_BURST
                && pending.values().stream().anyMatch(change -> change.until() > now && change.quiet() != AFTER_STALL);
        boolean ripe = !burstGoesOn && pending.values().removeIf(change -> change.until() <= now);
        burstBegan = ripe ? now : burstBegan;
        return ripe;
    }

    /** An editor's save rewrites one file of a folder that was there, in a step or two. Anything else may be a copy. */
    private long quiet(Path item, Change change, Map<String, String> files) {
        if (files.containsKey("")) {
            return cutShort.test(item) ? AFTER_STALL : AFTER_COPY;
        }
        boolean save = change.steps() < 3
                && files.keySet().equals(change.from().keySet())
                && files.entrySet().stream()
                                .filter(file ->
                                        !file.getValue().equals(change.from().get(file.getKey())))
                                .count()
                        == 1;
        return save ? AFTER_SAVE : AFTER_COPY;
    }
}
