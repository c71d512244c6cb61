package dev.underway.itests.options;

import dev.underway.api.Ticks;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.option.OptionMenu;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One platform for all the tests of a class. Each test starts with no mods, and gives its mod an id of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Game {
    static final String IMPORTS = "import dev.underway.api.option.*; import dev.underway.api.command.*;";

    final List<String> log = new CopyOnWriteArrayList<>();
    Path home;
    Rig rig;
    Underway underway;
    OptionMenu menu;
    String id;
    private int tests;

    @BeforeAll
    void start(@TempDir Path folder) {
        home = folder.resolve("home");
        open();
    }

    @BeforeEach
    void nameTheMod() {
        id = "m" + ++tests;
    }

    @AfterEach
    void removeMods() {
        rig.mods().settle();
        rig.mods().list().stream().map(ModInfo::id).forEach(mod -> rig.done(Change.remove(mod)));
        Notes.take();
    }

    @AfterAll
    void stop() {
        underway.close();
    }

    void open() {
        underway = Underway.at(home)
                .with(Feature.OPTIONS, Feature.COMMANDS)
                .expose("dev.underway.fixtures.game")
                .settings(
                        settings -> settings.watch(false).probation(Ticks.NONE).console(log::add))
                .start();
        rig = new Rig(underway.platform(), home.resolveSibling("work"));
        menu = underway.service(OptionMenu.class);
    }

    /** A mod whose constructor runs the code, with {@code mod} and {@code options} at hand. */
    static ModJar mod(String id, String version, String members, String code) {
        return ModJar.of(id, version)
                .source(IMPORTS + "@Component public class Main {" + members
                        + "@Activate public Main(@Reference Mod mod, @Reference Options options) {" + code + "}}");
    }

    void install(String members, String code) {
        rig.install(mod(id, "1.0.0", members, code));
    }

    String value(String key) {
        return menu.get(id, key).value();
    }

    Path file() {
        return home.resolve("config/" + id + ".yaml");
    }

    /** The file's text, once all is written. */
    String text() throws IOException {
        menu.settle();
        return Files.readString(file());
    }

    void edit(String text) throws IOException {
        menu.settle();
        Files.createDirectories(file().getParent());
        Files.writeString(file(), text);
        menu.settle();
    }

    void awaitLog(String part) {
        Rig.await(() -> log.stream().anyMatch(line -> line.contains(part)));
    }
}
