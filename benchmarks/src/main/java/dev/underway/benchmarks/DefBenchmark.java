package dev.underway.benchmarks;

import dev.underway.api.Id;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Defs;
import dev.underway.api.mods.Outcome;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Loads many defs and patches, a tenth as many, and edits one file among the many. Each mod has ten files of 100 defs. */
final class DefBenchmark {
    private static final int ROUNDS = 7;
    private static final int WARM_UP = 2;
    private static final int EDITS = 5;
    private static final int FILES = 10;
    private static final int DEFS = 100;

    /** What the game binds. */
    record FishDef(String label, double speed, int health, List<String> habitats) {}

    private final List<Long> large = new ArrayList<>();
    private final List<Long> small = new ArrayList<>();
    private final List<Long> edits = new ArrayList<>();
    private int editCount;

    private DefBenchmark() {}

    static List<Row> run(Path work) throws IOException {
        DefBenchmark benchmark = new DefBenchmark();
        List<Path> mods = IntStream.range(0, 100)
                .mapToObj(mod -> write(mod, work.resolve("defs/m" + mod)))
                .toList();
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            if (round == WARM_UP) {
                List.of(benchmark.large, benchmark.small, benchmark.edits).forEach(List::clear);
            }
            benchmark.load(work.resolve("defs/small" + round), mods.subList(0, 10), benchmark.small, 0);
            benchmark.load(work.resolve("defs/large" + round), mods, benchmark.large, EDITS);
        }
        double full = Series.millis(benchmark.large, 0.5);
        return List.of(
                Row.times(
                                "defsScale",
                                "100,000 defs with 1,000 patches, against a tenth of that",
                                full,
                                Series.millis(benchmark.small, 0.5))
                        .atMost(12),
                Row.times(
                                "defsEdit",
                                "One of their files edited and live, against the full load",
                                Series.millis(benchmark.edits, 0.5),
                                full)
                        .atMost(0.1));
    }

    private void load(Path home, List<Path> mods, List<Long> times, int thenEdits) throws IOException {
        try (Underway underway = Underway.at(home).start()) {
            DefPool<FishDef> pool =
                    underway.service(Defs.class).pool(underway.platform().game(), FishDef.class);
            System.gc();
            times.add(install(underway, mods));
            long patched =
                    pool.all().stream().filter(def -> def.value().speed() == 99).count();
            if (pool.all().size() != mods.size() * FILES * DEFS || patched != (long) mods.size() * FILES) {
                throw new IllegalStateException(
                        "There are " + pool.all().size() + " defs, of which " + patched + " are patched.");
            }
            for (int edit = 0; edit < thenEdits; edit++) {
                Files.writeString(mods.get(50).resolve("defs/f0.xml"), defs(0, ++editCount));
                edits.add(install(underway, List.of(mods.get(50))));
                if (pool.find(Id.of("m50:f0-1")).orElseThrow().value().health() != editCount) {
                    throw new IllegalStateException("The edit is not live.");
                }
            }
        }
    }

    private static long install(Underway underway, List<Path> mods) {
        long start = System.nanoTime();
        Outcome outcome = underway.install(mods.toArray(Path[]::new));
        long nanos = System.nanoTime() - start;
        if (!outcome.done()) {
            throw new IllegalStateException(outcome.message());
        }
        return nanos;
    }

    /** Each mod patches one def in each file of its neighbour. */
    private static Path write(int mod, Path folder) {
        ModFolder files = ModFolder.of("m" + mod, "1.0.0");
        StringBuilder patches = new StringBuilder("<Patches>\n");
        for (int file = 0; file < FILES; file++) {
            files.file("defs/f" + file + ".xml", defs(file, 0));
            patches.append("<Replace xpath=\"/Defs/*[@id='m" + (mod ^ 1) + ":f" + file
                    + "-0']/speed\"><speed>99</speed></Replace>\n");
        }
        return files.file("patches/p.xml", patches + "</Patches>").writeTo(folder);
    }

    private static String defs(int file, int health) {
        return IntStream.range(0, DEFS)
                .mapToObj(def -> "  <FishDef>\n    <defName>f" + file + "-" + def + "</defName>\n    <label>Fish " + def
                        + "</label>\n    <speed>4.5</speed>\n    <health>" + health
                        + "</health>\n    <habitats><li>reef</li><li>deep</li></habitats>\n  </FishDef>\n")
                .collect(Collectors.joining("", "<Defs>\n", "</Defs>\n"));
    }
}
