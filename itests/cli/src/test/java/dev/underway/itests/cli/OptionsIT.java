package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The pinger's options and command, through the shell. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OptionsIT {
    private GameProcess game;
    private Path file;

    @BeforeAll
    void start(@TempDir Path home) {
        game = GameProcess.start(home, "--paused");
        file = home.resolve("config/pinger.yaml");
    }

    @BeforeEach
    void reset() {
        game.run("preset:use pinger default");
    }

    @AfterAll
    void stop() {
        game.close();
    }

    @Test
    void theShellAndTheFileAgreeAtOnce() throws IOException {
        assertThat(game.run("option:set pinger range 45").out()).isEqualTo("range of pinger is now 45.\n");
        assertThat(file).content().contains("range: 45\n");
        Files.writeString(file, Files.readString(file).replace("range: 45", "range: 50"));

        assertThat(game.run("option:get pinger range").out()).isEqualTo("50\n");
        assertThat(game.run("option:get pinger range --json").out()).contains("\"value\":50,\"default\":30");
        assertThat(game.run("option:set pinger range 99").err()).contains("from 10 to 60");
        assertThat(game.run("ping").out()).endsWith(" within 50 m.\n");
    }

    @Test
    void presetsAndClashesAreListed() {
        game.run("preset:use pinger prospector; option:set pinger ping W; preset:save pinger mine");

        assertThat(game.run("preset:list pinger").out()).isEqualTo("default\nprospector\nmine\n");
        assertThat(game.run("option:list").out())
                .containsPattern("pinger +marks +choice +ore +creatures")
                .contains("Clashes with Steering (the game).");
    }

    @Test
    void aDeclaredCommandHasHelpAndGoesWithItsMod() {
        assertThat(game.run("help").out()).containsPattern("pinger:ping \\[MARKS:creatures\\|ore] +Pings");
        assertThat(game.run("help ping").out()).contains("Pings, and counts");
        assertThat(game.run("pinger:ping rock").err()).contains("Write: ping [MARKS:creatures|ore]");

        Reply gone = game.run("mod:disable pinger; pinger:ping");
        assertThat(gone.err()).contains("Command not found: pinger:ping");
        assertThat(game.run("help").out()).doesNotContain("pinger");
        assertThat(game.run("mod:enable pinger; pinger:ping ore").out()).endsWith(" within 30 m.\n");
    }
}
