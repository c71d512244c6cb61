package dev.underway.benchmarks;

import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** From a saved source file to its code in the running game: by the watcher, and by Maven and a restart. */
final class EditBenchmark {
    private static final Path PROJECT = Path.of("mod-bundles/examples/flare-gun");
    private static final String SOURCE = "src/main/java/com/example/flare/FlareGun.java";
    private static final String ANCHOR = "this.sea = sea;";
    private static final int ROUNDS = 3;
    private static final int SAVES = 20;
    private static final long MILLIS_TO_FIRST_SAVE = 10_000;
    private static final long MILLIS_BETWEEN_SAVES = 500;

    private final List<Long> saves = new ArrayList<>();
    private final List<Long> firstSaves = new ArrayList<>();
    private final List<Long> rebuilds = new ArrayList<>();
    private final Path watched;
    private final Path rebuilt;
    private final Path project;
    private int edits;

    private EditBenchmark(Path work) {
        watched = work.resolve("watched");
        rebuilt = work.resolve("rebuilt");
        project = work.resolve("project");
    }

    static List<Row> run(Path work) throws Exception {
        EditBenchmark benchmark = new EditBenchmark(work);
        benchmark.prepare();
        for (int round = 0; round < ROUNDS; round++) {
            benchmark.saveAndSee();
            benchmark.rebuildAndRestart();
        }
        return List.of(
                benchmark
                        .row("edit", "Source saved to live, median", benchmark.saves)
                        .atMost(0.02),
                benchmark.row("editFirst", "The first save after a start, median", benchmark.firstSaves));
    }

    /** Untimed: Maven fetches its plugins, and each home gets its mods. */
    private void prepare() throws Exception {
        edit(project);
        Files.copy(PROJECT.resolve("pom.xml"), project.resolve("pom.xml"));
        // Otherwise Maven would take the JVM options of the checkout, which a modder does not have.
        Files.createDirectory(project.resolve(".mvn"));
        maven("package");
        deploy();
        edit(watched.resolve("mods/flare-gun"));
        Files.writeString(
                watched.resolve("mods/flare-gun/mod.json"), "{ \"id\": \"flare-gun\", \"version\": \"1.0.0\" }");
        for (Path home : List.of(watched, rebuilt)) {
            try (GameProcess game = start(home)) {
                game.finish();
            }
        }
    }

    private void saveAndSee() throws Exception {
        try (GameProcess game = start(watched)) {
            game.page();
            for (int save = 0; save < SAVES; save++) {
                Thread.sleep(save == 0 ? MILLIS_TO_FIRST_SAVE : MILLIS_BETWEEN_SAVES);
                long start = System.nanoTime();
                game.awaitErr(edit(watched.resolve("mods/flare-gun")));
                saves.add(System.nanoTime() - start);
            }
            firstSaves.add(saves.get(saves.size() - SAVES));
            game.finish();
        }
    }

    private void rebuildAndRestart() throws Exception {
        long start;
        String words;
        try (GameProcess game = start(rebuilt)) {
            game.page();
            Thread.sleep(MILLIS_TO_FIRST_SAVE);
            start = System.nanoTime();
            words = edit(project);
            maven("-o", "package");
            game.finish();
        }
        deploy();
        try (GameProcess game = start(rebuilt)) {
            game.awaitErr(words);
            rebuilds.add(System.nanoTime() - start);
            game.finish();
        }
    }

    /** Saves a version that no cache has seen, and returns what it prints on the game thread as it goes live. */
    private String edit(Path folder) throws IOException {
        String words = "edit " + ++edits + " is live";
        Path file = folder.resolve(SOURCE);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(
                file,
                Files.readString(PROJECT.resolve(SOURCE))
                        .replace(ANCHOR, ANCHOR + " mod.onStart(() -> System.err.println(\"" + words + "\"));"));
        return words;
    }

    private void deploy() throws IOException {
        Files.copy(
                project.resolve("target/flare-gun.jar"),
                Files.createDirectories(rebuilt.resolve("mods")).resolve("flare-gun.jar"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    /** With the JVM's usual options, and not those that make tests quick. */
    private static GameProcess start(Path home) {
        return GameProcess.start(
                GameProcess.commandWith("", "run", "--home", home.toString(), "--port", "0", "--script", "-"));
    }

    private void maven(String... arguments) throws IOException, InterruptedException {
        Path log = project.resolveSibling("maven.log");
        ProcessBuilder command = new ProcessBuilder("sh", System.getProperty("underway.maven"), "-B", "-q");
        command.command().addAll(List.of(arguments));
        command.environment().put("UNDERWAY", GameProcess.distribution().toString());
        Process maven = command.directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (maven.waitFor() != 0) {
            throw new IllegalStateException("Maven did not build the mod:\n" + Files.readString(log));
        }
    }

    private Row row(String key, String what, List<Long> nanos) {
        double ours = Series.millis(nanos, 0.5);
        double theirs = Series.millis(rebuilds, 0.5);
        return new Row(
                key,
                String.format(Locale.ROOT, "%s, over %.0f ms for Maven and a restart", what, theirs),
                List.of(String.format(Locale.ROOT, "%.0f ms", ours)),
                ours / theirs,
                OptionalDouble.empty());
    }
}
