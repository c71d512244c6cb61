package dev.underway.itests.patch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Patches on another mod's classes. */
class OtherModsIT extends InArena {
    private static final String BY_NAME = """
        @After(typeName = "mod.reef.Eel", method = "cast")
        String louder(@Result String said, @Field("volts") int volts) { return said + " at " + volts; }""";

    private Path reef(int version, String members) {
        return write(ModFolder.of("reef", version + ".0.0")
                .with("exports", "['mod.reef']")
                .source("@Component public class Eel implements Spell { " + members + " }"));
    }

    private Path reef(int version) {
        return reef(
                version,
                "private int volts = " + version + "00; public String cast() { return \"zap" + version + "\"; }");
    }

    @Test
    void aPatchSurvivesTheSwapOfItsTargetWithoutRestartingOrHoldingIt() {
        rig.install(reef(1));
        patch(BY_NAME + "@Activate void go() { Notes.add(\"activated\"); }");
        assertThat(rig.casts()).containsExactly("zap1 at 100");
        rig.install(reef(2));
        assertThat(rig.casts()).containsExactly("zap2 at 200");
        assertThat(Notes.take()).containsExactly("activated");
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void itWaitsWhileItsTargetIsAwayAndWorksWhenThatReturns() {
        rig.install(mod("lab", 1, BY_NAME), reef(1));
        rig.done(Change.remove("reef"));
        assertThat(underway.mods().leaks()).isEmpty();
        rig.install(reef(3));
        assertThat(rig.casts()).containsExactly("zap3 at 300");
        rig.done(Change.remove("lab"));
        assertThat(rig.casts()).containsExactly("zap3");
    }

    @Test
    void aPatchWithTheTargetsOwnTypesFollowsItToo() {
        rig.install(
                reef(1),
                write(ModFolder.of("lab", "1.0.0")
                        .with("depends", "{'reef': '*'}")
                        .source(component(
                                        "Patches",
                                        "@After(type = mod.reef.Eel.class, method = \"cast\") String twice(@Self mod.reef.Eel eel, @Result String said) { return said + said; }")
                                .replace("@Reference Mod mod;", ""))));
        rig.install(reef(2));
        assertThat(rig.casts()).containsExactly("zap2zap2");
        assertThat(listed().get(0).problems()).isEmpty();
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void aTargetThatNoLongerFitsRunsUnpatchedAndIsReported() {
        rig.install(
                mod(
                        "lab",
                        1,
                        BY_NAME + "@Empty(typeName = \"reef:mod.reef.Eel\", method = \"rest\") void restless() {}"),
                reef(1, "int volts; void rest() {} public String cast() { return \"zap\"; }"));
        rig.install(reef(2, "public String cast() { return \"bare\"; }"));
        assertThat(rig.casts()).containsExactly("bare");
        assertThat(listed().stream()
                        .flatMap(method -> method.problems().stream())
                        .collect(joining("\n")))
                .contains(
                        "lab: Its patch Main.louder does not fit",
                        "no field volts",
                        "reef no longer has mod.reef.Eel.rest()");
    }

    @Test
    void aSecondPlatformsCopyOfTheModIsLeftAlone() {
        try (Underway other = Underway.at(folder.resolve("other"))
                .expose(Notes.class.getPackageName())
                .start()) {
            rig.install(reef(1), mod("lab", 1, BY_NAME));
            Rig second = new Rig(other.platform(), folder);
            second.install(reef(1));
            assertThat(second.casts()).containsExactly("zap1");
        }
    }
}
