package dev.underway.benchmarks;

import dev.underway.benchmarks.boot.FelixGame;
import dev.underway.benchmarks.boot.Pf4jGame;
import dev.underway.benchmarks.boot.UnderwayGame;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts each loader as a process of its own, and waits until all its mods have answered. */
final class BootBenchmark {
    private static final int ROUNDS = 7;
    private static final int ROUNDS_PER_LARGE = 3;

    private final Path work;
    private final Neighbours neighbours;

    /** One command, what it must print, and how long that has taken each time. */
    private record Boot(List<String> command, String answer, List<Long> nanos) {
        void measure() throws IOException, InterruptedException {
            nanos.add(run(command));
        }

        long run(List<String> words) throws IOException, InterruptedException {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(words)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String line = process.inputReader().readLine();
            long time = System.nanoTime() - start;
            process.getInputStream().transferTo(OutputStream.nullOutputStream());
            if (process.waitFor() != 0 || !answer.equals(line)) {
                throw new IllegalStateException("Not every mod answered in: " + String.join(" ", words));
            }
            return time;
        }

        double millis() {
            return Series.millis(nanos, 0.5);
        }
    }

    private BootBenchmark(Path work) throws IOException {
        this.work = work;
        this.neighbours = new Neighbours(work);
    }

    static List<Row> run(Path work) throws IOException, InterruptedException {
        return new BootBenchmark(Files.createDirectories(work.resolve("boot"))).measure();
    }

    private List<Row> measure() throws IOException, InterruptedException {
        Boot ours = prepared(UnderwayGame.class, 100, false);
        Boot pf4j = prepared(Pf4jGame.class, 100, false);
        Boot felix = prepared(FelixGame.class, 100, false);
        Boot oursShared = prepared(UnderwayGame.class, 100, true);
        Boot pf4jShared = prepared(Pf4jGame.class, 100, true);
        Boot large = prepared(UnderwayGame.class, 1000, false);
        for (int round = 0; round < ROUNDS; round++) {
            for (Boot boot : List.of(ours, pf4j, felix, oursShared, pf4jShared)) {
                boot.measure();
            }
            if (round % ROUNDS_PER_LARGE == 0) {
                large.measure();
            }
        }
        return List.of(
                Row.times(
                                "boot",
                                "A process with 100 mods, until all have answered, median",
                                ours.millis(),
                                pf4j.millis(),
                                felix.millis())
                        .atMost(2),
                Row.times(
                        "bootShared",
                        "The same, each with a class-data archive",
                        oursShared.millis(),
                        pf4jShared.millis()),
                Row.times("bootScale", "A process with 1,000 mods, against 100", large.millis(), ours.millis())
                        .atMost(10));
    }

    /** Makes the first start, which is not counted. */
    private Boot prepared(Class<?> game, int mods, boolean shared) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(work, game.getSimpleName() + mods + "-");
        neighbours.writeTo(home.resolve("mods"), mods);
        String archive = home.resolve("classes.jsa").toString();
        List<String> first = shared ? List.of("-XX:ArchiveClassesAtExit=" + archive, "-Xlog:disable") : List.of();
        List<String> later = shared ? List.of("-XX:SharedArchiveFile=" + archive, "-Xshare:on") : List.of();
        Boot boot = new Boot(Jvm.alone(game, later, home), String.join(" ", Neighbours.ids(mods)), new ArrayList<>());
        boot.run(Jvm.alone(game, first, home));
        return boot;
    }
}
