package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModCommandsIT {
    @RegisterExtension
    static final PausedGame game = new PausedGame();

    @TempDir
    Path work;

    @Test
    void aModIsInstalledSwappedRolledBackDisabledEnabledAndRemoved() {
        Path first = Jars.greeter(work, "reef", "1.0.0");
        assertThat(game.refusal("mod:swap " + quote(first))).contains("reef", "not installed");
        game.install(first);
        assertThat(game.json("mod:list"))
                .contains(PausedGame.parse(
                        "{\"id\":\"reef\",\"version\":\"1.0.0\",\"state\":\"active\",\"problem\":null}"));

        assertThat(game.out("mod:swap " + quote(Jars.greeter(work, "reef", "1.1.0"))))
                .contains("reef", "1.1.0");
        assertThat(game.out("reef:greet you")).isEqualTo("1.1.0 grüßt you\n");
        assertThat(game.json("mod:info reef").get("earlierVersions")).hasToString("[\"1.0.0\"]");
        game.run("mod:rollback reef");
        assertThat(game.out("reef:greet you")).isEqualTo("1.0.0 grüßt you\n");

        game.run("mod:disable reef");
        assertThat(game.out("mod:list")).containsPattern("reef +1.0.0 +disabled");
        assertThat(game.out("mod:why reef")).contains("disabled");
        assertThat(game.json("mod:why reef").get("why").asText()).contains("disabled");
        game.run("mod:enable reef");
        assertThat(game.standing("reef")).isEqualTo("1.0.0 active");
        game.run("mod:remove reef");
        assertThat(game.standing("reef")).isEqualTo("absent");
        assertThat(game.refusal("reef:greet you")).contains("Command not found: reef:greet");

        assertThat(game.json("mod:history").findValuesAsText("action"))
                .containsSubsequence("install", "swap", "rollback", "disable", "enable", "remove");
        assertThat(game.out("mod:history")).containsPattern("swap +refused +.*reef");
    }

    @Test
    void theSessionKeepsNoRetiredVersionAlive() {
        game.install(Jars.greeter(work, "kelp", "1.0.0"));
        game.run("held = (kelp:self)");
        game.run("inList = [(kelp:self)]");
        game.run("help kelp:greet");
        game.run("felix:help");
        game.run("kelp:boom | cat");
        assertThat(game.refusal("kelp:boom")).contains("kelp:boom failed", "the fuse blew");
        assertThat(game.refusal("kelp:unprintable")).contains("no words");
        assertThat(game.out("kelp:self")).contains("mod.kelp.Greeter");

        String swapAndLook = "mod:install " + quote(Jars.greeter(work, "kelp", "2.0.0")) + "; mod:leaks --json";
        assertThat(game.out(swapAndLook)).endsWith("]\n").doesNotContain("\"kelp\"");
        game.run("mod:remove kelp");
        assertThat(game.json("mod:leaks").findValuesAsText("id")).doesNotContain("kelp");
    }

    @Test
    void aVersionThatStaysInMemoryIsListed() {
        game.install(Jars.activating(work, "limpet", "1.0.0", "System.getProperties().put(\"limpet\", this);"));
        game.run("mod:remove limpet");
        assertThat(game.json("mod:leaks")).anySatisfy(leak -> {
            assertThat(leak.fieldNames()).toIterable().containsExactly("id", "version", "heldBy");
            assertThat(leak.get("id").asText()).isEqualTo("limpet");
        });
        assertThat(game.out("mod:leaks")).containsPattern("limpet +1.0.0 +\\S");
    }

    @Test
    void anExitLeavesTheGameRunningAndShowsAsAFault() {
        game.install(Jars.activating(work, "quitter", "1.0.0", "mod.every(Ticks.of(1), () -> System.exit(0));"));
        game.run("game:step 1");
        assertThat(game.json("mod:top")).anySatisfy(usage -> {
            assertThat(usage.fieldNames()).toIterable().containsExactly("id", "microsPerTick", "faults", "sections");
            assertThat(usage.get("id").asText()).isEqualTo("quitter");
            assertThat(usage.get("faults").asInt()).isEqualTo(1);
        });
        assertThat(game.out("mod:top")).containsPattern("quitter +\\d+\\.\\d{3} +1");
        game.run("mod:remove quitter");
    }

    @Test
    void aModThatLosesWhatItNeedsIsBlockedAndSaysWhy() {
        Path sonar = ModJar.of("sonar", "1.0.0")
                .source("public class Ping {}")
                .exported()
                .build(work);
        Path chart = ModJar.of("chart", "1.0.0")
                .source("@Component public class Chart { public Object ping = new mod.sonar.Ping(); }")
                .against(sonar)
                .build(work);
        game.run("mod:install " + quote(chart) + " " + quote(sonar));
        assertThat(game.out("mod:info chart")).contains("chart 1.0.0 is active").containsPattern("Uses +sonar");
        game.run("mod:disable sonar");
        assertThat(game.standing("chart")).isEqualTo("1.0.0 blocked");
        assertThat(game.json("mod:info chart").get("problem").asText()).contains("sonar");
    }

    @Test
    void infoShowsWhatAModReachesFor() {
        game.install(ModJar.of("quitter", "1.0.0")
                .source("class Quitter { void never() { System.exit(1); } }")
                .build(work));
        assertThat(game.out("mod:info quitter")).containsPattern("exit +Quitter.java:1 +calls java.lang.System.exit");
        assertThat(game.json("mod:info quitter").get("reach")).containsExactly(PausedGame.parse("""
                {"kind": "exit", "class": "mod.quitter.Quitter",
                 "use": "calls java.lang.System.exit(int)", "place": "Quitter.java:1"}"""));
    }

    @Test
    void anOrdinaryLibraryIsAMod() throws Exception {
        game.install(Path.of(StringUtils.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        game.install(ModJar.of("mirror", "1.0.0").source("""
                @Component(service = Object.class, property = {"osgi.command.scope=mirror", "osgi.command.function=flip"})
                public class Mirror {
                    public String flip(String text) { return org.apache.commons.lang3.StringUtils.reverse(text); }
                }""").build(work));
        assertThat(game.standing("org.apache.commons.lang3")).isEqualTo("3.18.0 active");
        assertThat(game.out("flip reef")).isEqualTo("feer\n");
    }

    @Test
    void badJarsAreRefusedAndTheOldVersionGoesOn() throws IOException {
        Path good = Jars.greeter(work, "eel", "1.0.0");
        game.install(good);
        Path text = Files.writeString(work.resolve("notes.jar"), "no jar");
        Path cut = Files.write(work.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(good), 600));
        for (Path bad : List.of(text, cut, work.resolve("missing.jar"))) {
            assertThat(game.refusal("mod:install " + quote(bad)))
                    .contains(bad.getFileName().toString());
        }
        Path throwing = Jars.activating(work, "eel", "2.0.0", "throw new IllegalStateException(\"no water\");");
        assertThat(game.refusal("mod:install " + quote(throwing))).contains("eel 2.0.0", "no water");
        assertThat(game.out("eel:greet you")).isEqualTo("1.0.0 grüßt you\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mod:install           | Write: mod:install PATH...
            mod:instal reef.jar   | Did you mean mod:install?
            mod:list --jsno       | has no option --jsno
            mod:remove one two    | Write: mod:remove ID
            mod:remove nobody     | nobody
            mod:enable nobody     | nobody
            mod:rollback nobody   | nobody
            mod:info nobody       | nobody
            mod:why nobody --json | nobody
            game:step -1          | whole number
            game:step 1.5         | whole number
            spawn drill           | Write mod:name
            spawn trench:nothing  | trench:nothing
            trench:press 9        | has no slot
            help nothing          | There is no command nothing
            """)
    void aWrongCommandSaysWhatIsWrong(String line, String message) {
        assertThat(game.refusal(line)).contains(message).doesNotContain("Exception");
    }
}
