package dev.underway.benchmarks;

import dev.underway.api.Ticks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Swaps the same mod on every side in turn, so that the machine's moods fall on all alike. */
final class SwapBenchmark {
    private static final int SWAPS = 1000;
    private static final int TIMED = 500;

    private static final int COLLECTIONS = 5;

    private final Series pf4j;
    private final Series felix;
    private final Series plain;
    private final Series withState;

    private SwapBenchmark(Path work, Side pf4j, Side felix, Side plain, Side withState) throws IOException {
        this.pf4j = new Series(pf4j, SmallMod.build(work.resolve("pf4j-mod"), false));
        this.felix = new Series(felix, SmallMod.build(work.resolve("felix-mod"), false));
        this.plain = new Series(plain, SmallMod.build(work.resolve("plain-mod"), false));
        this.withState = new Series(withState, SmallMod.build(work.resolve("state-mod"), true));
    }

    static List<Row> run(Path work, Path bundles) throws Exception {
        try (Side pf4j = new Pf4jSide(work.resolve("pf4j"));
                Side felix = new FelixSide(work.resolve("felix"), bundles, List.of());
                UnderwaySide plain = new UnderwaySide(work.resolve("plain"));
                UnderwaySide withState = new UnderwaySide(work.resolve("state"))) {
            return new SwapBenchmark(work, pf4j, felix, plain, withState).measure(List.of(plain, withState));
        }
    }

    private List<Row> measure(List<UnderwaySide> games) throws Exception {
        rounds(1);
        rounds(10);
        Row cold = pause("pauseCold", "Pause, median of the first 10 swaps in a JVM", plain, 0.5);

        games.forEach(game -> game.ticksPerSecond(UnderwaySide.FAST_TICKS));
        rounds(SWAPS - 10 - TIMED);
        rounds(TIMED);
        Row unpaced = toLive("liveUnpaced", "Request to live, at up to 2,000 ticks a second, median");
        Row loaders = loadersLeft();

        games.forEach(game -> game.ticksPerSecond(Ticks.PER_SECOND));
        rounds(TIMED);
        return List.of(
                pause("pause", "Game thread's pause for a swap, median", plain, 0.5)
                        .atMost(0.1),
                pause("pauseP99", "Pause, 99th percentile", plain, 0.99),
                pause("pauseState", "Pause for a mod with state, median", withState, 0.5),
                pause("pauseStateP99", "Pause for a mod with state, 99th percentile", withState, 0.99),
                cold,
                toLive("live", "Request to live, at 60 ticks a second, median"),
                unpaced,
                loaders);
    }

    private void rounds(int count) throws Exception {
        Series.inTurns(List.of(pf4j, felix, plain, withState), count);
    }

    private Row pause(String key, String what, Series ours, double quantile) {
        return Row.times(
                key, what, ours.pauseMillis(quantile), pf4j.pauseMillis(quantile), felix.pauseMillis(quantile));
    }

    private Row toLive(String key, String what) {
        return Row.times(key, what, plain.toLiveMillis(0.5), pf4j.toLiveMillis(0.5), felix.toLiveMillis(0.5));
    }

    private Row loadersLeft() throws InterruptedException {
        for (int i = 0; i < COLLECTIONS; i++) {
            System.gc();
            // Cleaners and finalizers run in between, and may free more for the next collection.
            Thread.sleep(100);
        }
        long ours = plain.oldLoaders() + withState.oldLoaders();
        return Row.counts(
                        "loadersLeft",
                        "Old class loaders left after 1,000 swaps",
                        ours,
                        pf4j.oldLoaders(),
                        felix.oldLoaders())
                .atMost(0);
    }
}
