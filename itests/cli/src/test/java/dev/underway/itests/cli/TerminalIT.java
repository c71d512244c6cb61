package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at the shell on a real pseudo-terminal, which the system's {@code script} provides. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The keys and the screen are an xterm's")
class TerminalIT {
    private static final String PROMPT = "underway> ";
    private static final String UP = "\033OA";
    private static final String CTRL_A = "\001";
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";

    /** JLine switches bracketed paste on when it starts to read a line. */
    private static final String READING = "\033[?2004h";

    @TempDir
    Path work;

    @Test
    void aPlayerEditsCompletesInterruptsLeavesAndComesBack() throws IOException {
        Path folder = Files.createDirectory(work.resolve("my mods (old)"));
        Files.copy(Jars.greeter(work, "zander", "1.0.0"), folder.resolve("fish.jar"));
        try (GameProcess game = open()) {
            assertThat(enter(game, "ame:step 3" + CTRL_A + "g")).contains("Ran 3 ticks.");
            assertThat(enter(game, UP)).contains("Ran 3 ticks.");
            completesCommandsIdsAndPaths(game);
            survivesCtrlC(game);
            logsAboveALineThatIsHalfTyped(game);
            showsWhatTheWatcherFindsAboveThePrompt(game);
            enter(game, "game:step 5");
            type(game, CTRL_D);
            assertThat(game.awaitExit().status()).isZero();
        }
        try (GameProcess game = open()) {
            assertThat(enter(game, UP)).contains("Ran 5 ticks.");
            type(game, "exit\r");
            assertThat(game.awaitExit().status()).isZero();
        }
    }

    /** The script that is missing ends the command before it starts a game or connects. */
    @Test
    void aPasswordIsAskedForOnATerminalAloneAndIsNotShown() {
        String join = "join 127.0.0.1:9 --home home --ask-password --script missing.txt";
        try (GameProcess peer = onATerminal(join)) {
            peer.takeOut("Password for 127.0.0.1:9: ");
            type(peer, "Tiefsee\r");
            assertThat(peer.awaitExit().out()).contains("missing.txt").doesNotContain("Tiefsee");
        }
        try (GameProcess peer =
                GameProcess.start(GameProcess.command(join.split(" ", -1)).directory(work.toFile()))) {
            assertThat(peer.finish().err()).contains("There is no terminal", "--password-file");
        }
    }

    private static void completesCommandsIdsAndPaths(GameProcess game) {
        assertThat(enter(game, "mod:ins\tmy\tfi\t")).contains("zander 1.0.0");
        assertThat(enter(game, "zander:gr\tyou")).contains("1.0.0 grüßt you");
        assertThat(enter(game, "mod:info zan\t--j\t")).contains("{\"id\":\"zander\"");
        assertThat(enter(game, "option:set pin\tmar\to\t")).contains("marks of pinger is now ore.");
        assertThat(enter(game, "pinger:pi\tcr\t")).contains(" within 30 m.");
        enter(game, "mod:remove zan\t");
        assertThat(enter(game, "zander:gr\t")).contains("Command not found: zander:gr\n");
        assertThat(enter(game, "echo first; spawn trench:spr\t"))
                .contains("spawn trench:sprat")
                .containsPattern("first\n.*trench:sprat");
    }

    private void showsWhatTheWatcherFindsAboveThePrompt(GameProcess game) {
        enter(game, "profile:save hardest");
        assertThat(enter(game, "profile:ex\thar\tout.zip")).contains("The profile hardest was written");

        ModFolder.of("typo", "1.0.0")
                .file("src/Typo.java", "class Typo { oops }")
                .writeTo(work.resolve("home/mods/typo"));
        game.takeOut("src/Typo.java:1: ");
        game.takeOut(PROMPT);
    }

    private static void survivesCtrlC(GameProcess game) {
        type(game, "while { true } { game:step 1 }\r");
        game.takeOut("Ran 1 tick.");
        type(game, CTRL_C);
        assertThat(game.takeOut(READING)).contains("Interrupted.");
        assertThat(enter(game, "game:step 2")).contains("Ran 2 ticks.");
    }

    private void logsAboveALineThatIsHalfTyped(GameProcess game) throws IOException {
        Path signal = work.resolve("speak");
        Path jar = Jars.activating(work, "crier", "1.0.0", """
                mod.async(() -> {
                    while (!new java.io.File("%s").exists()) { Thread.yield(); }
                    return "land ahoy";
                }, mod.log()::info);""".formatted(signal));
        enter(game, "mod:install " + quote(jar));
        type(game, "game:step");
        game.takeOut("game:step");
        Files.createFile(signal);
        game.takeOut("land ahoy\n");
        game.takeOut(PROMPT + "game:step");
        assertThat(enter(game, " 4")).contains("Ran 4 ticks.");
    }

    private GameProcess onATerminal(String arguments) {
        ProcessBuilder command = GameProcess.command().directory(work.toFile());
        command.environment().put("UNDERWAY", command.command().get(0));
        command.environment().putAll(Map.of("TERM", "xterm", "SHELL", "/bin/sh"));
        String line = "stty cols 200 rows 100; exec \"$UNDERWAY\" " + arguments;
        command.command(
                OS.LINUX.isCurrentOs()
                        ? List.of("script", "-qefc", line, "/dev/null")
                        : List.of("script", "-q", "/dev/null", "sh", "-c", line));
        return GameProcess.start(command);
    }

    private GameProcess open() {
        GameProcess game = onATerminal("run --home home --port 0 --paused");
        try {
            assertThat(game.takeOut(READING)).contains("http://");
            return game;
        } catch (AssertionError failure) {
            game.close();
            throw failure;
        }
    }

    /** Types a line, and returns the screen's output up to the next prompt. */
    private static String enter(GameProcess game, String keys) {
        type(game, keys + "\r");
        return game.takeOut(READING);
    }

    private static void type(GameProcess game, String keys) {
        game.send(keys.getBytes(StandardCharsets.UTF_8));
    }
}
