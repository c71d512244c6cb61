package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.example.arena.Fighter;
import dev.underway.api.Id;
import dev.underway.fixtures.game.Notes;
import dev.underway.kit.level.Level;
import dev.underway.kit.level.LevelMutatorChanged;
import dev.underway.kit.level.LevelMutatorInfo;
import dev.underway.kit.level.LevelMutators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LevelMutatorIT extends InArena {
    private static final Id A = Id.of("a:rule");
    private static final Id B = Id.of("b:rule");
    private static final Id C = Id.of("c:rule");

    private LevelMutators levels() {
        return underway.service(LevelMutators.class);
    }

    /** Adds to the damage, and notes in each hook what the damage is. */
    private Path rule(String id, int version, int bonus, String spec) {
        return mod(id, version, "LevelMutator", """
            public LevelMutatorSpec spec() { return LevelMutatorSpec.of("rule", "Rule", "More damage.")%s; }
            @After(type = Fighter.class, method = "damage") double more(@Result double damage) { return damage + %d; }
            void note(String hook) { Notes.add(mod.id() + " " + hook + " " + (int) Fighter.damage(0)); }
            public void beforePatching(Scope level) { note("before"); }
            public void afterPatching(Scope level) { note("patched"); }
            public void beforeUnpatching() { note("leaving"); }
            public void afterUnpatching() { note("left"); }""".formatted(spec, bonus));
    }

    @Test
    void oneIsActiveAtATimeAndItsHooksRunAroundPatchingAndUnpatching() {
        rig.install(rule("a", 1, 1, ""), rule("b", 1, 10, ""));
        assertThat(Fighter.damage(0)).isZero();
        levels().activate(A);
        levels().activate(B);
        assertThat(levels().active()).contains(new LevelMutatorInfo(B, "Rule", "More damage.", false));
        levels().end();
        assertThat(Notes.take())
                .containsExactly(
                        "a before 0",
                        "a patched 1",
                        "a leaving 1",
                        "a left 0",
                        "b before 0",
                        "b patched 10",
                        "b leaving 10",
                        "b left 0");
        assertThat(levels().active()).isEmpty();
    }

    @Test
    void swappingTheActiveOneInMidLevelUnpatchesTheOldAndPatchesTheNew() {
        rig.install(rule("a", 1, 1, ""));
        levels().activate(A);
        Notes.take();
        rig.install(rule("a", 2, 2, ""));
        assertThat(Notes.take()).containsExactly("a leaving 1", "a left 0", "a before 0", "a patched 2");
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void thePickIsWeightedAmongThoseWhoseConditionsAllHold() {
        rig.install(
                rule("a", 1, 1, ""),
                rule("b", 1, 2, ".weight(3)"),
                rule(
                        "c",
                        1,
                        3,
                        ".weight(1e9).when(level -> level.number() > 1).when(level -> level.tags().contains(\"cave\"))"));
        Map<Id, Long> counts = Stream.generate(() -> levels().start(Level.of(2)).orElseThrow())
                .limit(1_000)
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        assertThat(counts).containsOnlyKeys(A, B);
        assertThat(counts.get(B)).isCloseTo(750, within(45L));
        assertThat(levels().start(Level.of(1, "cave"))).isNotEqualTo(Optional.of(C));
        assertThat(levels().start(Level.of(2, "cave"))).contains(C);
    }

    @Test
    void theHostsWeightPrevailsAndWithNoneEligibleTheLevelHasNone() {
        rig.install(rule("a", 1, 1, ""), rule("b", 1, 2, ".weight(0)"));
        assertThat(levels().start(Level.of(1))).contains(A);
        levels().weight(A, 0);
        assertThat(levels().start(Level.of(2))).isEmpty();
        assertThat(Fighter.damage(0)).isZero();
        levels().weight(B, 1);
        assertThat(levels().start(Level.of(3))).contains(B);
    }

    @Test
    void oneThatIsChosenNowIsAppliedWhenTheNextLevelStartsAndOnlyThen() {
        rig.install(rule("a", 1, 1, ".when(level -> false)"));
        assertThat(levels().choose(A).done()).isTrue();
        assertThat(levels().choose(B).why()).contains("b:rule");
        assertThat(Fighter.damage(0)).isZero();
        assertThat(levels().start(Level.of(1))).contains(A);
        assertThat(levels().start(Level.of(2))).isEmpty();
    }

    @Test
    void aPeerFollowsTheHostAndWarnsOfANameThatItDoesNotKnow() throws IOException {
        List<String> told = new ArrayList<>();
        underway.platform().game().on(LevelMutatorChanged.class, change -> told.add(change.name()));
        rig.install(rule("a", 1, 1, ""));
        levels().follow("a:rule");
        assertThat(levels().follow("gone:Rule?").why()).contains("out of step");
        assertThat(Fighter.damage(0)).isEqualTo(1);
        levels().follow("");
        assertThat(told).containsExactly("a:rule", "");
        assertThat(log()).contains("gone:Rule?", "out of step");
    }
}
