package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess.Reply;
import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class GogoIT {
    @RegisterExtension
    static final PausedGame game = new PausedGame();

    @TempDir
    Path work;

    @Test
    void gogosOwnLanguageWorks() throws IOException {
        assertThat(game.out("lb -s | grep dev.underway.kernel"))
                .contains("Active")
                .hasLineCount(1)
                .doesNotContain("\033");
        assertThat(game.out("mod:list | grep '^trench '")).hasLineCount(1);
        assertThat(game.out("each [a b] {\n  echo $it\n}")).startsWith("a\nb\n");
        assertThat(game.out("echo (game:step 0)")).isEqualTo("Ran 0 ticks.\n");
        assertThat(game.out("(bundle 0) symbolicName")).isEqualTo("org.apache.felix.framework\n");
        assertThat(game.out("cat")).isEmpty();

        Path file = work.resolve("mods.json");
        game.run("mod:list --json > " + quote(file));
        assertThat(PausedGame.parse(Files.readString(file))).isEqualTo(game.json("mod:list"));
        Files.createDirectory(work.resolve("folder"));
        assertThat(game.out("ls " + quote(work))).contains("folder").doesNotContain("\033");
    }

    @Test
    void helpDescribesOurCommandsAndThoseOfModsWhileTheyAreThere() {
        game.install(Jars.greeter(work, "crab", "1.0.0"));
        assertThat(game.out("help"))
                .contains("mod:install PATH...", "mod:list [--json]", "spawn ID", "felix:lb", "gogo:grep")
                .containsPattern("crab:greet +greets someone");
        assertThat(game.out("help mod:swap"))
                .isEqualTo(game.out("mod:swap --help"))
                .contains("only for mods");
        assertThat(game.out("help felix:start")).contains("start bundles", "--transient");
        game.run("mod:remove crab");
        assertThat(game.out("help")).doesNotContain("crab");
    }

    @Test
    void felixsOwnCommandsAreOverWhenTheyReturn() throws IOException {
        Path folder = Files.createDirectory(work.resolve("with space"));
        String number = game.out("install " + quote(Jars.greeter(folder, "clam", "1.0.0")))
                .replaceAll("\\D", "");
        game.run("start " + number);
        assertThat(game.standing("clam")).isEqualTo("1.0.0 active");
        game.run("game:step 3");
        game.run("update " + number + " " + quote(Jars.greeter(folder, "clam", "2.0.0")));
        assertThat(game.standing("clam")).isEqualTo("2.0.0 active");
        assertThat(game.out("clam:greet you")).isEqualTo("2.0.0 grüßt you\n");
        game.run("stop clam");
        assertThat(game.standing("clam")).isEqualTo("2.0.0 disabled");
        game.run("uninstall clam");
        assertThat(game.standing("clam")).isEqualTo("absent");
        assertThat(game.json("mod:leaks").findValuesAsText("id")).doesNotContain("clam");
    }

    @Test
    void felixsOwnCommandsFailAsFailuresAndLeaveThePlatformAlone() {
        assertThat(game.refusal("install " + quote(work.resolve("missing.jar"))))
                .contains("missing.jar");
        assertThat(game.refusal("stop 99999")).contains("There is no bundle 99999");
        assertThat(game.refusal("uninstall dev.underway.kernel")).contains("part of the platform");
        assertThat(game.refusal("frameworklevel 0")).contains("Start levels stay");
        assertThat(game.out("frameworklevel")).contains("1");
        assertThat(game.refusal("update trench")).contains("Name one: update trench PATH");
        Path throwing = Jars.activating(work, "dud", "1.0.0", "throw new IllegalStateException(\"no water\");");
        assertThat(game.refusal("start " + quote(throwing))).contains("no water");
        assertThat(game.standing("trench")).endsWith("active");
    }

    @Test
    void pathsAndIdsAreTakenAsTyped() throws IOException {
        Path jar = ModJar.of("007", "1.0.0")
                .source("package agent; public class Bond {}")
                .build(work);
        Path folder = Files.createDirectories(work.resolve("units/my mods"));
        Files.copy(jar, folder.resolve("één (1).jar"));
        Files.copy(jar, folder.resolve("plain.jar"));
        Files.copy(jar, work.resolve("1e3"));
        game.run("cd " + quote(work));
        for (String typed : List.of(
                "1e3",
                "'units/my mods/één (1).jar'",
                "units/my\\ mods/plain.jar",
                "units/my mods/plain.jar",
                "\".\\units\\my mods\\plain.jar\"",
                "units/*/pl*.jar",
                "'" + jar.toUri() + "'")) {
            Reply reply = game.run("mod:install " + typed);
            assertThat(game.standing("007")).as(typed + reply).isEqualTo("1.0.0 active");
            game.run("mod:remove 007");
            assertThat(game.standing("007")).isEqualTo("absent");
        }
        assertThat(game.refusal("mod:install ~/no-such-mod.jar")).doesNotContain("~");
        game.run("cd " + quote(Path.of("").toAbsolutePath()));
    }

    @Test
    void aScriptCanSourceAnotherButNotItselfForEver() throws IOException {
        Path script = Files.writeString(work.resolve("start.gosh"), "echo één\r\n", StandardCharsets.UTF_16);
        assertThat(game.out("source " + quote(script))).isEqualTo("één\n");
        Files.writeString(script, "# first\nnonsense\necho never");
        assertThat(game.refusal("source " + quote(script))).startsWith(script + ":2: Command not found");
        Files.writeString(script, "source " + quote(script));
        assertThat(game.refusal("source " + quote(script))).contains("Does it source itself?");
    }
}
