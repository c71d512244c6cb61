package dev.underway.benchmarks;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The swaps of one side. Each is checked: a new class loader, whose component gives the new version's answer. */
final class Series {
    private final Side side;
    private final SmallMod mod;
    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    private final List<Long> toLive = new ArrayList<>();
    private final List<Long> pauses = new ArrayList<>();

    Series(Side side, SmallMod mod) {
        this.side = side;
        this.mod = mod;
    }

    void swap() throws Exception {
        SmallMod.Release release = mod.next();
        Side.Swap swap = side.swap(release.jar());
        Side.Sighting seen = swap.sighting();
        release.check(side, seen);
        if (!loaders.isEmpty() && loaders.get(loaders.size() - 1).refersTo(seen.loader())) {
            throw new IllegalStateException(side + " did not load " + release + " in a new class loader.");
        }
        loaders.add(new WeakReference<>(seen.loader()));
        toLive.add(swap.toLive());
        pauses.add(swap.pause());
    }

    /** Forgets the times so far, and has each side swap this often, in a shuffled order. */
    static void inTurns(Collection<Series> sides, int rounds) throws Exception {
        List<Series> all = new ArrayList<>(sides);
        Random order = new Random(1);
        for (Series series : all) {
            series.toLive.clear();
            series.pauses.clear();
        }
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(all, order);
            for (Series series : all) {
                series.swap();
            }
        }
    }

    double toLiveMillis(double quantile) {
        return millis(toLive, quantile);
    }

    double pauseMillis(double quantile) {
        return millis(pauses, quantile);
    }

    /** Counts the loaders of all versions but the running one that are still in memory. */
    long oldLoaders() {
        return loaders.subList(0, loaders.size() - 1).stream()
                .filter(loader -> !loader.refersTo(null))
                .count();
    }

    /** By nearest rank. */
    static double millis(List<Long> nanos, double quantile) {
        return nanos.stream().sorted().toList().get((int) Math.ceil(quantile * nanos.size()) - 1) / 1e6;
    }
}
