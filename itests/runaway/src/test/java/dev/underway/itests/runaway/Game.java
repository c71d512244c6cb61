package dev.underway.itests.runaway;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.embed.Underway;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One platform with short budgets for all the tests of a class. Each test starts with no mods. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Game {
    static final Duration BUDGET = Duration.ofMillis(500);
    static final String OVER_BUDGET = "held the game for over 500 ms";

    final List<String> console = new CopyOnWriteArrayList<>();
    Path home;
    Rig rig;
    private final Timer deadline = new Timer("deadline", true);
    private Underway underway;

    @BeforeAll
    void start(@TempDir Path folder) {
        // A hook that is not stopped never gives the test its thread back.
        deadline.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        System.err.println("The game hangs. It wrote:\n" + String.join("\n", console));
                        Runtime.getRuntime().halt(1);
                    }
                },
                Duration.ofMinutes(4).toMillis());
        home = folder.resolve("home");
        underway = Underway.at(home)
                .expose("dev.underway.fixtures.game")
                .settings(settings -> settings.watch(false)
                        .console(console::add)
                        .hookTimeout(BUDGET)
                        .startTimeout(startTimeout()))
                .start();
        rig = new Rig(underway.platform(), folder.resolve("work"));
    }

    @AfterEach
    void removeMods() {
        rig.mods().settle();
        rig.mods().list().stream().map(ModInfo::id).forEach(mod -> rig.done(Change.remove(mod)));
        rig.notices();
        rig.traces();
        console.clear();
        Notes.take();
    }

    @AfterAll
    void stop() {
        underway.close();
        deadline.cancel();
    }

    Duration startTimeout() {
        return Duration.ofMinutes(1);
    }

    void tickAndSettle(int ticks) {
        rig.tick(ticks);
        rig.mods().settle();
    }

    /** The first message that holds the text. The log has a thread of its own. */
    String awaitConsole(String text) {
        Rig.await(() -> console.stream().anyMatch(message -> message.contains(text)));
        return console.stream()
                .filter(message -> message.contains(text))
                .findFirst()
                .orElseThrow();
    }

    String problemOf(String mod) {
        return rig.mods().find(mod).orElseThrow().problem().orElse("no problem");
    }
}
