package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example mod of the kit's manual, which knows nothing of Trench, played there through the shell. */
class DeepPowersIT {
    @Test
    void allFiveKindsOfContentReachTheHudAndActUntilTheModGoes(@TempDir Path folder) {
        try (Console game = Console.start(folder, "--paused")) {
            game.install(Console.example("deep-powers"));
            game.run("game:step 1");
            double speed = game.number("/vehicle/stats/underway:speed");

            game.run(
                    "spawn deep-powers:second-wind",
                    "spawn deep-powers:amber-cell",
                    "spawn deep-powers:cold-snap",
                    "game:step 400",
                    "spawn deep-powers:quicksilver");

            assertThat(game.state("/vehicle/diver/abilities").findValuesAsText("id"))
                    .contains("deep-powers:tangle", "deep-powers:reserve");
            assertThat(game.state("/vehicle/diver/badges").findValuesAsText("id"))
                    .contains("deep-powers:second-wind", "deep-powers:amber-cell", "deep-powers:quicksilver");
            assertThat(game.state("/dive/disaster/title").asText()).isEqualTo("Cold snap");
            assertThat(game.number("/vehicle/stats/underway:speed")).isEqualTo(speed * 0.7 * 1.4);
            game.run("mod:remove deep-powers");
            assertThat(game.number("/vehicle/stats/underway:speed")).isEqualTo(speed);
        }
    }
}
