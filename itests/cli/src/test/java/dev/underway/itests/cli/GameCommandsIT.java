package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class GameCommandsIT {
    @RegisterExtension
    static final PausedGame game = new PausedGame();

    @Test
    void aPausedGameRunsExactlyTheTicksAskedFor() {
        long before = game.json("game:state").get("tick").asLong();
        assertThat(game.out("game:step 601")).isEqualTo("Ran 601 ticks.\n");
        assertThat(game.json("game:state").get("tick").asLong()).isEqualTo(before + 601);
        assertThat(game.out("game:state")).contains("tick: " + (before + 601));
    }

    @Test
    void theShippedContentIsListedAndSpawns() {
        JsonNode content = game.json("content:list");
        assertThat(content)
                .allSatisfy(each -> assertThat(each.fieldNames()).toIterable().containsExactly("id", "kind", "mod"));
        assertThat(content.findValuesAsText("kind")).contains("upgrade", "arm", "module", "mutator");

        JsonNode world = game.json("game:state");
        JsonNode mutator = content.get(content.findValuesAsText("kind").indexOf("mutator"));
        String id = mutator.get("id").asText();
        assertThat(game.out("content:list")).containsPattern(id + " +mutator");
        assertThat(game.json("mod:info " + mutator.get("mod").asText()).get("content"))
                .contains(mutator);
        assertThat(game.out("spawn " + id)).isNotEmpty();
        assertThat(game.json("game:state")).isNotEqualTo(world);
    }

    @Test
    void aRollbackForAFaultIsOverBeforeTheNextCommand(@TempDir Path work) {
        game.install(Jars.greeter(work, "squid", "1.0.0"));
        game.install(Jars.activating(
                work,
                "squid",
                "2.0.0",
                "mod.every(Ticks.of(1), () -> { throw new IllegalStateException(\"ink\"); });"));
        assertThat(game.out("game:step 2; squid:greet you")).endsWith("1.0.0 grüßt you\n");
    }
}
