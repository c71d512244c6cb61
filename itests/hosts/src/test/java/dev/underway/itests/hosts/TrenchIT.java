package dev.underway.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Level mutators and the portable examples, in Trench. */
class TrenchIT {
    @TempDir
    Path folder;

    private static JsonNode state(GameProcess game) throws IOException {
        return new ObjectMapper().readTree(game.run("game:state --json").out());
    }

    @Test
    void eachDiveDrawsALevelMutatorThatCanBeSwappedInMidDive() throws IOException {
        try (GameProcess game = GameProcess.start(folder.resolve("home"), "--paused")) {
            game.run("game:step 1");
            assertThat(state(game).at("/dive/mutator/id").asText())
                    .isIn("strange-seas:brittle-rock", "strange-seas:volatile-life");
            game.run("spawn strange-seas:bloom; game:step 1500");
            assertThat(state(game).at("/counts/creatures").asInt()).isGreaterThan(40);
            assertThat(game.run("patch:list --json").out())
                    .contains("Creatures.population()", "strange-seas:bloom")
                    .doesNotContain("brittle", "volatile");

            Path next = ModFolder.of("strange-seas", "2.0.0").source("""
                package lab;
 import org.osgi.service.component.annotations.*;
 import dev.underway.api.patch.*; import dev.underway.kit.level.*;
                @Component public class Bloom implements LevelMutator {
                    public LevelMutatorSpec spec() { return LevelMutatorSpec.of("bloom", "Great bloom", "More."); }
                    @Instead(typeName = "dev.underway.trench.engine.world.Creatures", method = "population") int crowd() { return 200; }
                }""").writeTo(folder.resolve("next"));
            game.run("mod:swap " + GameProcess.quote(next) + "; game:step 3000");
            assertThat(state(game).at("/dive/mutator/name").asText()).isEqualTo("Great bloom");
            assertThat(state(game).at("/counts/creatures").asInt()).isGreaterThan(78);
            assertThat(game.run("mod:leaks --json").out()).isEqualTo("[]\n");

            assertThat(state(game).at("/dive/number").asInt()).isEqualTo(1);
            game.run("trench:steer 0 1; game:step 300; trench:steer 0 -1; game:step 400");
            assertThat(state(game).at("/dive/number").asInt()).isEqualTo(2);
        }
    }

    @Test
    void thePortableExamplesWork() throws IOException {
        try (GameProcess game = GameProcess.start(folder, "--paused")) {
            JsonNode before = state(game).at("/vehicle/stats");
            for (String mod : List.of("spare-cell", "slipstream")) {
                game.run("mod:install "
                        + GameProcess.quote(GameProcess.distribution().resolve("game/examples/" + mod + ".jar"))
                        + "; spawn " + mod + ":" + mod);
            }
            for (String stat : List.of("underway:speed", "underway:max-energy")) {
                assertThat(state(game).at("/vehicle/stats").get(stat).asDouble())
                        .isEqualTo(1.5 * before.get(stat).asDouble());
            }
        }
    }
}
