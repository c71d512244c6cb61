package dev.underway.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Swaps one mod among many, on every side in turn. */
final class CrowdedBenchmark {
    private static final int WARM_UP = 1000;
    private static final int TIMED = 500;

    private CrowdedBenchmark() {}

    static List<Row> run(Path work, Path bundles) throws Exception {
        Neighbours neighbours = new Neighbours(work);
        List<Path> hundred = neighbours.writeTo(work.resolve("hundred"), 99);
        try (Side pf4j = new Pf4jSide(work.resolve("hundred"));
                Side felix = new FelixSide(work.resolve("felix100"), bundles, hundred);
                Side few = among(10, neighbours, work);
                Side some = among(100, neighbours, work);
                Side many = among(1000, neighbours, work)) {
            Map<Side, Series> all = new LinkedHashMap<>();
            for (Side side : List.of(pf4j, felix, few, some, many)) {
                all.put(side, new Series(side, SmallMod.build(work.resolve("among" + all.size()), false)));
            }
            Series.inTurns(all.values(), WARM_UP);
            Series.inTurns(all.values(), TIMED);
            require(pf4j, 100);
            require(felix, 100);
            require(few, 10);
            require(some, 100);
            require(many, 1000);
            ToDoubleFunction<Side> time = side -> requireNonNull(all.get(side)).toLiveMillis(0.5);
            return List.of(
                    Row.times(
                                    "swap",
                                    "Request to live among 100 mods, median",
                                    time.applyAsDouble(some),
                                    time.applyAsDouble(pf4j),
                                    time.applyAsDouble(felix))
                            .atMost(1),
                    Row.times(
                                    "swapScale",
                                    "Request to live among 1,000 mods, against 10",
                                    time.applyAsDouble(many),
                                    time.applyAsDouble(few))
                            .atMost(2));
        }
    }

    private static Side among(int mods, Neighbours neighbours, Path work) throws IOException {
        Path home = work.resolve("home" + mods);
        neighbours.writeTo(home.resolve("mods"), mods - 1);
        UnderwaySide side = new UnderwaySide(home);
        side.ticksPerSecond(UnderwaySide.FAST_TICKS);
        return side;
    }

    private static void require(Side side, int mods) {
        if (side.running() != mods) {
            throw new IllegalStateException(side + " runs " + side.running() + " mods, and not " + mods + ".");
        }
    }
}
