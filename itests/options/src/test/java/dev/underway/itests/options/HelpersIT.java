package dev.underway.itests.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Scope;
import dev.underway.api.Steps;
import dev.underway.api.Ticks;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.game.Notes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HelpersIT extends Game {
    private final List<String> seen = new ArrayList<>();
    private long start;

    @BeforeEach
    void begin() {
        seen.clear();
        start = rig.platform().now();
    }

    private Runnable note(String what) {
        return () -> seen.add(what + (rig.platform().now() - start));
    }

    @Test
    void stepsRunInOrderOverTicks() {
        rig.platform()
                .game()
                .play(Steps.NONE
                        .then(note("a"))
                        .pause(Ticks.of(3))
                        .times(2)
                        .until(() -> rig.platform().now() - start >= 10)
                        .then(note("b"))
                        .then(note("c")));

        rig.tick(30);

        assertThat(seen).containsExactly("a1", "a4", "b10", "c10");
    }

    @Test
    void aStepThatThrowsOrEndsItsScopeIsTheLast() {
        Scope.Child scope = rig.platform().game().child("short");
        scope.play(Steps.NONE.then(note("a")).then(scope::cancel).then(note("b")));
        rig.platform().game().play(Steps.NONE.then(() -> seen.get(99)).then(note("c")));

        rig.tick(5);

        assertThat(seen).containsExactly("a1");
    }

    @Test
    void aSequenceEndsWithItsMod() {
        install("", "mod.play(Steps.NONE.then(() -> Notes.add(\"step\")).pause(Ticks.of(2)).times(9));");

        rig.tick(3);
        rig.done(Change.remove(id));
        rig.tick(9);

        assertThat(Notes.take()).hasSize(2);
    }

    @Test
    void timeGoesToTheInnermostSection() {
        install(
                "static void work() { long end = System.nanoTime() + 2_000_000; while (System.nanoTime() < end) {} }",
                """
                mod.every(Ticks.of(1), () -> mod.timed("outer", () -> { mod.timed("inner", Main::work); work(); }));""");

        rig.tickUntil(() -> rig.mods().top().get(0).sections().size() == 2);

        assertThat(rig.mods().top().get(0).sections()).containsOnlyKeys("inner", "outer");
    }
}
