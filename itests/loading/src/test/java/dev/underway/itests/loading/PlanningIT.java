package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlanningIT extends InHome {
    private void mod(String id, String version, String... keysAndValues) {
        ModFolder mod = ModFolder.of(id, version);
        for (int index = 0; index < keysAndValues.length; index += 2) {
            mod.with(keysAndValues[index], keysAndValues[index + 1]);
        }
        put(id, mod);
    }

    @Test
    void aMissingModBlocksOnlyItsDependentsRootCauseFirstAndTheyStartWhenItComes() {
        mod("apex", "1.0.0", "depends", "['reef']");
        mod("kelp", "1.0.0");
        mod("reef", "1.0.0", "depends", "{ 'sonar': '>=2.0.0' }");
        assertThat(rescan())
                .containsSubsequence(
                        "reef 1.0.0 is blocked. It needs sonar 2.0.0 or later, which is not installed. Put sonar in the mods folder",
                        "apex 1.0.0 is blocked. It needs reef, which cannot start. That mod needs sonar");
        assertThat(listing()).containsExactly("apex 1.0.0 blocked", "kelp 1.0.0 active", "reef 1.0.0 blocked");
        mod("sonar", "1.4.1");
        rescan();
        assertThat(problemOf("reef")).startsWith("It needs sonar 2.0.0 or later, and sonar 1.4.1 is installed.");
        mod("sonar", "2.0.0");
        rescan();
        assertThat(listing()).allMatch(line -> line.endsWith("active"));
    }

    @Test
    void aDependencyThatFailsToStartKeepsItsDependentsFromStarting() throws IOException {
        put("sonar.jar", jar(Sample.of("sonar", "1.0.0").activate("fail(\"deaf\");")));
        put(
                "apex",
                Sample.of("apex", "1.0.0")
                        .activate("Notes.add(\"apex\");")
                        .folder()
                        .with("depends", "['sonar']"));
        assertThat(failedRescan()).containsSubsequence("sonar 1.0.0 failed to start", "apex 1.0.0 is blocked", "deaf");
        assertThat(Notes.take()).isEmpty();
        put("sonar.jar", jar(Sample.of("sonar", "1.0.1")));
        rescan();
        assertThat(Notes.take()).containsExactly("apex");
    }

    @Test
    void aModThatOnlyDeclaresItsNeedRunsThroughASwapAndStopsForASuspension() throws IOException {
        put("sonar.jar", jar(Sample.of("sonar", "1.0.0")));
        mod("reef", "1.0.0", "depends", "{ 'sonar': '^1' }");
        rescan();
        assertThat(rig.install(Sample.of("sonar", "1.1.0").eachTick("if (mod.now() > 200) fail(\"deaf\");"))
                        .mods())
                .containsExactly("sonar");
        rig.tick(210);
        rig.mods().settle();
        assertThat(listing()).containsExactly("reef 1.0.0 blocked", "sonar 1.1.0 suspended");
        rig.done(Change.enable("sonar"));
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void anUpdateOutsideADependentsRangeWaitsForThatOnesUpdate() throws IOException {
        mod("sonar", "1.0.0");
        rescan();
        rig.install(elsewhere(ModFolder.of("reef", "1.0.0").with("depends", "{ 'sonar': '~1.0' }")));
        mod("sonar", "2.0.0");
        assertThat(failedRescan())
                .contains("sonar 2.0.0 was not installed; sonar 1.0.0 is still running.", "It needs sonar ~1.0");
        rig.install(elsewhere(ModFolder.of("reef", "1.1.0").with("depends", "{ 'sonar': '1.x || 2.x' }")));
        rig.mods().settle();
        assertThat(listing()).containsExactly("reef 1.1.0 active", "sonar 2.0.0 active");
    }

    @Test
    void aDeletionGoesThroughInTheSameBurstAsAnUpdate() throws IOException {
        mod("kelp", "1.0.0");
        mod("sonar", "1.0.0");
        mod("reef", "1.0.0", "depends", "['sonar']");
        rescan();
        mod("kelp", "2.0.0");
        delete(mods.resolve("sonar"));
        int before = rig.mods().history().size();
        rescan();
        assertThat(listing()).containsExactly("kelp 2.0.0 active", "reef 1.0.0 blocked");
        assertThat(rig.mods().history()).hasSize(before + 1);
    }

    @Test
    void anOptionalModMustFitOnlyIfItIsThere() {
        mod("reef", "1.0.0", "optional", "{ 'sonar': '>=2' }");
        mod("sonar", "1.0.0");
        rescan();
        assertThat(problemOf("reef")).contains("It runs without sonar or with sonar 2 or later");
        rig.done(Change.disable("sonar"));
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void inAConflictTheModThatWasThereFirstStaysAlsoAfterARestart() {
        mod("reef", "1.0.0", "conflicts", "{ 'old': '<2.0.0' }");
        rescan();
        mod("old", "1.0.0");
        rescan();
        restart();
        assertThat(listing()).containsExactly("old 1.0.0 blocked", "reef 1.0.0 active");
        assertThat(problemOf("old"))
                .isEqualTo("reef 1.0.0 conflicts with it. To use old in its place: mod:disable reef");
        mod("old", "2.0.0");
        rescan();
        assertThat(listing()).containsExactly("old 2.0.0 active", "reef 1.0.0 active");
    }

    @Test
    void ofTwoThatComeTogetherTheOneThatDeclaresTheConflictGivesWay() {
        mod("a", "1.0.0", "conflicts", "['b']");
        mod("b", "1.0.0");
        rescan();
        assertThat(listing()).containsExactly("a 1.0.0 blocked", "b 1.0.0 active");
    }

    @Test
    void oneBaseModRunsAtATime() {
        mod("trench", "1.0.0", "base", "true");
        rescan();
        mod("lagoon", "1.0.0", "base", "true");
        assertThat(rescan()).contains("It is a base mod, and so is trench 1.0.0", "mod:disable trench");
        rig.done(Change.disable("trench"));
        assertThat(listing()).containsExactly("lagoon 1.0.0 active", "trench 1.0.0 disabled");
        assertThat(rig.refused(Change.enable("trench"))).contains("mod:disable lagoon");
    }

    @Test
    void aCycleNamesItsMembersAndEndsWhenOneGoes() throws IOException {
        mod("a", "1.0.0", "depends", "['b']");
        mod("b", "1.0.0", "depends", "['a']");
        mod("bystander", "1.0.0", "after", "['x', 'absent']");
        mod("x", "1.0.0", "before", "['y']", "after", "['z']");
        mod("y", "1.0.0", "before", "'z'");
        mod("z", "1.0.0");
        rescan();
        assertThat(problemOf("b")).contains("need one another in a circle: a, b.");
        assertThat(problemOf("z")).contains("in a circle: x, y, z.");
        delete(mods.resolve("y"));
        rescan();
        assertThat(listing())
                .filteredOn(line -> line.endsWith("blocked"))
                .containsExactly("a 1.0.0 blocked", "b 1.0.0 blocked");
    }

    @Test
    void beforeAndAfterOrderTheStartTheContentAndTheListeners() {
        Function<String, ModFolder> mod = id -> Sample.of(id, "1.0.0")
                .activate("Notes.add(mod.id()); mod.on(String.class, text -> trace(mod.id()));")
                .folder();
        put("a", mod.apply("a").with("after", "['b']"));
        put("b", mod.apply("b"));
        put("c", mod.apply("c").with("before", "['b']"));
        rescan();
        rig.platform().game().publish("hello");
        assertThat(Notes.take()).isEqualTo(rig.traces()).containsExactly("c", "b", "a");
        assertThat(rig.casts()).containsExactly("c 1.0.0 0", "b 1.0.0 0", "a 1.0.0 0");
    }

    @Test
    void thePlatformsRangeAndEachMissingModAreToldAtOnce() {
        mod("sonar", "1.0.0", "underway", "'>=0.1.0'");
        mod("reef", "1.0.0", "underway", "'>=99.0.0'", "depends", "['sonra', 'tide']");
        rescan();
        assertThat(rig.stateOf("sonar")).isEqualTo(ModState.ACTIVE);
        assertThat(problemOf("reef")).contains("Underway 99.0.0 or later", "Did you mean sonar?", "It needs tide");
    }

    @Test
    void enabledInTheFileCountsWhenItChanges() {
        mod("reef", "1.0.0", "enabled", "false");
        rescan();
        assertThat(listing()).containsExactly("reef 1.0.0 disabled");
        rig.done(Change.enable("reef"));
        mod("reef", "1.0.1", "enabled", "false");
        rescan();
        assertThat(listing()).containsExactly("reef 1.0.1 active");
        mod("reef", "1.0.2");
        rescan();
        mod("reef", "1.0.2", "enabled", "false");
        rescan();
        assertThat(listing()).containsExactly("reef 1.0.2 disabled");
    }

    @Test
    void aRunWithChosenModsHasThoseTheirNeedsAndTheBaseAndIsNotRemembered() {
        mod("base", "1.0.0", "base", "true");
        mod("kelp", "1.0.0");
        mod("reef", "1.0.0", "depends", "['sonar']", "optional", "['kelp']");
        mod("sonar", "1.0.0");
        restart(settings -> settings.only(List.of("reef")));
        mod("late", "1.0.0");
        rescan();
        assertThat(listing())
                .filteredOn(line -> line.endsWith("disabled"))
                .containsExactly("kelp 1.0.0 disabled", "late 1.0.0 disabled");
        assertThat(rig.platform().workbench().needs().get("reef")).containsExactly("base", "reef", "sonar");
        rig.done(Change.enable("kelp"));
        assertThat(rig.stateOf("kelp")).isEqualTo(ModState.ACTIVE);

        assertThatThrownBy(() -> restart(settings -> settings.only(List.of("reeef"))))
                .hasMessageContaining("Did you mean reef?");
        restart();
        assertThat(listing()).hasSize(5).allMatch(line -> line.endsWith("active"));
    }

    @Test
    void aCheckReportsEveryProblemAtOnceAndRunsAndKeepsNothing() throws IOException {
        rig.install(Sample.of("kelp", "1.0.0"));
        List<Path> paths = List.of(
                elsewhere(Sample.of("good", "1.0.0")
                        .member("static { Notes.add(\"ran\"); }")
                        .folder()
                        .with("dependz", "[]")),
                rig.build(Sample.of("kelp", "2.0.0").reference("java.time.Clock clock")),
                elsewhere(
                        ModFolder.of("reef", "1.0.0").with("underway", "'>=9'").source("class Eel { int a = b; }")),
                elsewhere(ModFolder.of("bad id", "1.0")));
        Map<String, String> found = rig.platform().workbench().check(paths).stream()
                .collect(Collectors.toMap(
                        mod -> mod.version().isEmpty() ? "?" : mod.id(), mod -> mod.problems() + " " + mod.warnings()));
        assertThat(found.get("good")).startsWith("[] [mod.json:4").contains("Did you mean depends?");
        assertThat(found.get("kelp")).contains("the service java.time.Clock");
        assertThat(found.get("reef")).contains("Underway 9 or later", "Eel.java:1");
        assertThat(found.get("?")).contains("mod.json:2: \"id\"", "mod.json:3: \"version\"");
        assertThat(Notes.take()).isEmpty();
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0");
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
