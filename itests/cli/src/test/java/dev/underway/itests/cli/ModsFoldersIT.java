package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static dev.underway.itests.cli.Sources.saying;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import dev.underway.fixtures.GameProcess.Reply;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mods folders and profiles, as a player meets them on the command line. */
class ModsFoldersIT {
    @TempDir
    Path work;

    @Test
    void aSavedFileGoesLiveByItselfAndAnErrorNamesItsLine() throws IOException {
        Path project = work.resolve("my reef");
        saying("reef", "\"first words\"").writeTo(project);
        try (GameProcess game = GameProcess.start(home(), "--paused", "--mods", project.toString())) {
            game.awaitErr("first words");
            game.page();
            for (String folder : List.of("mods", "config", "saves", "logs")) {
                assertThat(home().resolve(folder)).isDirectory();
            }

            saying("reef", "oops").writeTo(project);
            game.awaitErr(
                    "The new build of reef 1.0.0 was not installed; the old one is still running.\\s+.*Voice.java:5");
            assertThat(game.run("mod:rescan").err()).contains("Voice.java:5: cannot find symbol");
            saying("reef", "\"second words\"").writeTo(project);
            game.awaitErr("second words");

            saying("kelp", "\"dropped in\"").writeTo(home().resolve("mods/kelp"));
            game.awaitErr("kelp 1.0.0 was installed");
            assertThat(game.run("mod:rescan").out()).isEqualTo("The mods folders hold nothing new.\n");

            ModFolder.of("abyss", "1.0.0").with("base", "true").writeTo(home().resolve("mods/abyss"));
            assertThat(game.run("mod:rescan; mod:why abyss").out()).contains("base mod", "trench");
            assertThat(game.finish().status()).as("a rescan was refused").isEqualTo(1);
        }
        assertThat(Files.readString(home().resolve("logs/underway.log"))).contains("Voice.java:5");
    }

    @Test
    void aProfileTravelsToAnotherHomeAndOptionsChooseTheMods() {
        ModFolder.of("sonar", "1.0.0").writeTo(home().resolve("mods/sonar"));
        ModFolder.of("reef", "1.0.0").with("depends", "['sonar']").writeTo(home().resolve("mods/reef"));
        Path file = work.resolve("hard (1).zip");
        try (GameProcess game = GameProcess.start(home(), "--paused", "-m", "reef")) {
            assertThat(active(game)).containsExactly("reef", "sonar", "trench");
            assertThat(game.run("profile:save hard").out()).contains("with 3 mods");
            game.run("profile:export hard " + quote(file));
            assertThat(game.run("profile:use hart").err()).contains("Did you mean hard?");
            Reply outside = game.run("profile:save ../hard");
            assertThat(outside.err()).startsWith("'../hard' cannot be the name of a profile.");
            assertThat(game.run("profile:list --json; profile:delete hard; profile:list --json")
                            .out())
                    .isEqualTo("[{\"name\":\"hard\"}]\nThe profile hard was deleted.\n[]\n");
        }

        Path other = work.resolve("other home");
        try (GameProcess game = GameProcess.start(other, "--paused")) {
            game.run("profile:save usual");
            assertThat(game.run("profile:import " + quote(file)).out()).endsWith("profile:use 'hard 1'\n");
            assertThat(active(game)).contains("drill-arm").doesNotContain("reef");
        }
        try (GameProcess game = GameProcess.start(other, "--paused", "--profile", "hard 1")) {
            assertThat(active(game)).containsExactly("reef", "sonar", "trench");
            game.run("profile:use usual");
            assertThat(active(game)).contains("drill-arm").doesNotContain("reef");
        }
        try (GameProcess game = GameProcess.start(other, "-m", "drill-am")) {
            Exit exit = game.finish();
            assertThat(exit.err()).contains("Did you mean drill-arm?").doesNotContain("\tat ");
            assertThat(exit.status()).isEqualTo(1);
        }
    }

    private Path home() {
        return work.resolve("home");
    }

    private static List<String> active(GameProcess game) {
        return StreamSupport.stream(
                        PausedGame.parse(game.run("mod:list --json").out()).spliterator(), false)
                .filter(mod -> mod.get("state").asText().equals("active"))
                .map(mod -> mod.get("id").asText())
                .toList();
    }
}
