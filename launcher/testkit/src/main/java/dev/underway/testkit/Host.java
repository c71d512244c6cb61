package dev.underway.testkit;

import dev.underway.api.Ticks;
import dev.underway.api.host.Game;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The platform of one test, on a home folder of its own, with the game that ticks it. */
final class Host {
    private final Path home;
    private final Errors errors;
    private final Underway underway;
    private final Consumer<Underway> update;
    private final @Nullable Game game;

    private Host(Path home, Errors errors, Underway underway, SetUp setUp) {
        this.home = home;
        this.errors = errors;
        this.underway = underway;
        this.update = setUp.update;
        this.game = setUp.game == null ? null : underway.service(Game.class);
        if (game != null) {
            game.start();
        }
    }

    static Host start(SetUp setUp) throws IOException {
        Path home = Files.createTempDirectory("underway-test");
        Underway underway = null;
        try {
            // With no probation, a fault fails the test as itself, and not as the rollback that it would lead to.
            Underway.Builder builder =
                    Underway.at(home).with(Feature.values()).settings(settings -> settings.probation(Ticks.NONE));
            if (setUp.game != null) {
                addGame(builder, setUp.game);
            }
            setUp.platform.accept(builder);
            Errors errors = new Errors();
            underway = builder.settings(settings -> settings.console(errors.andThen(settings.console())))
                    .start();
            return new Host(home, errors, underway, setUp);
        } catch (IOException | RuntimeException | Error failure) {
            if (underway != null) {
                underway.close();
            }
            delete(home);
            throw failure;
        }
    }

    Underway underway() {
        return underway;
    }

    Game game() {
        if (game == null) {
            throw new IllegalStateException("No game runs in this test. Name one with inGame(folder).");
        }
        return game;
    }

    void tick(int ticks) {
        if (game != null) {
            game.step(ticks);
            return;
        }
        for (int count = 0; count < ticks; count++) {
            underway.tick();
            update.accept(underway);
        }
    }

    List<String> takeErrors() {
        underway.mods().settle();
        errors.catchUp(underway.platform().game().log());
        return errors.take();
    }

    /** Stops it all. The home folder stays if the test has failed, for the stack traces in its log. */
    void finish(@Nullable Throwable failure) throws IOException {
        try (underway) {
            if (game != null) {
                game.stop();
            }
        }
        List<String> late = errors.take();
        String log = "The platform's log is " + home.resolve("logs").resolve("underway.log");
        if (failure != null) {
            failure.addSuppressed(new AssertionError(log));
        } else if (!late.isEmpty()) {
            throw new AssertionError(Trial.listed("The log has errors.", late) + "\n" + log);
        } else {
            delete(home);
        }
    }

    private static void addGame(Underway.Builder builder, Path folder) throws IOException {
        if (!Files.isDirectory(folder.resolve("bundles"))) {
            throw new IllegalStateException(folder.toAbsolutePath() + " is not a game: it has no folder 'bundles'.\n"
                    + "  Give inGame the folder 'game' of an Underway distribution.");
        }
        jars(folder.resolve("bundles")).forEach(builder::bundle);
        List<Path> mods = Files.isDirectory(folder.resolve("mods")) ? jars(folder.resolve("mods")) : List.of();
        for (String name : List.of("org.slf4j", "org.slf4j.spi", "org.slf4j.helpers", "org.slf4j.event")) {
            builder.expose(name + ";version=2.0.20", name + ";version=1.7.36");
        }
        builder.settings(settings -> settings.shippedMods(mods))
                .property("underway.paused", "true")
                .property("underway.port", "0")
                // Felix HTTP would open a port of its own, on every interface.
                .property("org.apache.felix.http.enable", "false")
                .property("org.apache.felix.https.enable", "false");
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** A file that Windows still holds is left, since that is no fault of the mod. */
    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
