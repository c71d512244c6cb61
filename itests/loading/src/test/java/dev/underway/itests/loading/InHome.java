package dev.underway.itests.loading;

import dev.underway.api.host.Settings;
import dev.underway.api.mods.Change;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A platform on a new home. It does not watch its folders unless a test says so, so that each change is a rescan. */
abstract class InHome {
    @TempDir
    Path folder;

    final List<String> console = new CopyOnWriteArrayList<>();
    Path home;
    Path mods;
    Rig rig;
    private Underway underway;

    @BeforeEach
    void start() {
        Notes.take();
        home = folder.resolve("a home");
        mods = home.resolve("mods");
        restart();
    }

    @AfterEach
    void stop() {
        if (underway != null) {
            underway.close();
        }
    }

    void restart() {
        restart(settings -> settings);
    }

    void restart(UnaryOperator<Settings> change) {
        stop();
        console.clear();
        underway = Underway.at(home)
                .expose("dev.underway.fixtures.game")
                .settings(settings -> change.apply(settings.watch(false).console(console::add)))
                .start();
        rig = new Rig(underway.platform(), folder.resolve("work"));
    }

    /** Puts a mod into the mods folder, under the given name. */
    Path put(String name, ModFolder mod) {
        return mod.writeTo(mods.resolve(name));
    }

    Path put(String name, byte[] bytes) throws IOException {
        return Files.write(mods.resolve(name), bytes);
    }

    byte[] jar(Sample mod) throws IOException {
        return Files.readAllBytes(rig.build(mod));
    }

    /** Writes a mod outside the mods folder. */
    Path elsewhere(ModFolder mod) throws IOException {
        return mod.writeTo(Files.createTempDirectory(folder, "mod"));
    }

    String rescan() {
        return rig.done(Change.rescan()).message();
    }

    String failedRescan() {
        return rig.refused(Change.rescan());
    }

    List<String> listing() {
        return rig.mods().list().stream()
                .map(mod -> (mod.id() + " " + mod.version()).strip() + " "
                        + mod.state().name().toLowerCase(Locale.ROOT))
                .toList();
    }

    String problemOf(String mod) {
        return rig.mods().find(mod).orElseThrow().problem().orElseThrow();
    }

    void awaitConsole(String text) {
        Rig.await(() -> console.toString().contains(text));
    }

    static void delete(Path path) throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
