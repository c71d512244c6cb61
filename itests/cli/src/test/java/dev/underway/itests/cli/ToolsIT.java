package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** {@code underway new}, {@code check} and {@code pack}. */
class ToolsIT {
    @RegisterExtension
    static final PausedGame GAME = new PausedGame();

    @TempDir
    Path work;

    @Test
    void aNewModPacksToTheSameBytesAnywhereAndPlays() throws IOException {
        assertThat(Tool.run(work, "new", "3d-flares").status()).isZero();
        Tool.run(work, "new", "3d-flares", "--in", "my projects");
        Path second = work.resolve("my projects/3d-flares");
        Files.setLastModifiedTime(second.resolve("mod.json"), FileTime.fromMillis(0));
        assertThat(second.resolve(PausedGame.parse(Files.readString(second.resolve("mod.json")))
                        .get("$schema")
                        .asText()))
                .hasSameTextualContentAs(GameProcess.distribution().resolve("mod.schema.json"));

        Exit packed = Tool.run(work, "pack", "3d-flares");
        Path jar = work.resolve("3d-flares/target/3d-flares-1.0.0.jar");
        assertThat(packed).isEqualTo(new Exit(0, jar.toRealPath() + "\n", ""));
        Files.copy(jar, Files.createDirectory(second.resolve("target")).resolve("earlier.jar"));
        Tool.run(work, "pack", second.toString(), "-o", "again.jar");
        assertThat(work.resolve("again.jar")).hasSameBinaryContentAs(jar);

        GAME.install(jar);
        assertThat(GAME.out("content:list")).contains("3d-flares:gun");
        assertThat(GAME.out("mod:swap " + quote(second))).contains("was swapped");
        GAME.run("mod:remove 3d-flares");
        assertThat(work.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void newAndPackOverwriteNothingOfAMod() throws IOException {
        Map<Path, String> before =
                Tool.fingerprint(Sources.saying("reef", "oops").writeTo(work.resolve("reef")));

        assertThat(refusal("new", "reef")).contains("is there already");
        assertThat(refusal("pack", "reef", "-o", "reef")).contains("would become a part of the mod");
        assertThat(refusal("pack", "reef")).contains("reef 1.0.0 was not packed", "src/Voice.java:5");
        assertThat(Tool.fingerprint(work.resolve("reef"))).isEqualTo(before);
    }

    @Test
    void checkReportsEveryProblemAtOnce() throws IOException {
        Sources.saying("typo", "oops").writeTo(work.resolve("mods/typo"));
        ModFolder.of("needy", "1.0.0").with("depends", "{'trench': '>=9'}").writeTo(work.resolve("mods/needy"));
        ModFolder.of("fine", "1.0.0")
                .with("depends", "['trench']")
                .with("autor", "'me'")
                .source("package fine; class Fine { void never() { System.exit(1); } }")
                .writeTo(work.resolve("mods/fine"));
        Files.writeString(work.resolve("junk.jar"), "<html>");

        Exit exit = Tool.run(work, "check", "mods", "junk.jar", "--json");

        Map<String, JsonNode> mods = new HashMap<>();
        PausedGame.parse(exit.out()).forEach(mod -> mods.put(mod.get("id").asText(), mod));
        assertThat(mods).containsOnlyKeys("typo", "needy", "fine", "junk.jar");
        assertThat(mods.get("typo").at("/problems/0").asText()).contains("src/Voice.java:5");
        assertThat(mods.get("needy").at("/problems/0").asText()).contains("It needs trench 9 or later");
        assertThat(mods.get("junk.jar").at("/problems/0").asText()).contains("is not a jar");
        assertThat(mods.get("fine").get("problems")).isEmpty();
        assertThat(mods.get("fine").at("/warnings/0").asText()).contains("Did you mean authors?");
        assertThat(mods.get("fine").get("reach")).containsExactly(PausedGame.parse("""
                {"kind": "exit", "class": "fine.Fine", "use": "calls java.lang.System.exit(int)", "place": "Fine.java:1"}"""));
        assertThat(exit.status()).isEqualTo(1);
    }

    @Test
    void checkCountsOnTheModsOfAHomeAndRunsNoCode() throws IOException {
        String alarm = "\"\" + new java.io.File(\"ran\").mkdir()";
        Sources.saying("sonar", alarm).writeTo(work.resolve("home/mods/sonar"));
        Sources.saying("reef", alarm).with("depends", "['sonar']").writeTo(work.resolve("reef"));
        Map<Path, String> before = Tool.fingerprint(work.resolve("home"));

        Exit exit = Tool.run(work, "check", "reef", "--home", "home");

        assertThat(exit.out()).startsWith("reef 1.0.0 (" + work.resolve("reef").toRealPath() + "): ok\n");
        assertThat(exit.status()).isZero();
        assertThat(exit.out()).contains("Reaches for files: Voice.java:5 calls new java.io.File(String), and 1 more");
        assertThat(work.resolve("ran")).doesNotExist();
        assertThat(Tool.fingerprint(work.resolve("home"))).isEqualTo(before);
    }

    private String refusal(String... arguments) {
        Exit exit = Tool.run(work, arguments);
        assertThat(exit.status()).as(exit.err()).isEqualTo(1);
        assertThat(exit.out()).isEmpty();
        return exit.err();
    }
}
