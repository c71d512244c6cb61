package dev.underway.itests.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent, on a small game whose frames the test hands out. */
class AgentIT {
    private static final String FILE = "tick = com.example.plain.PlainGame.update\nexpose = com.example.*\n";

    @TempDir
    Path folder;

    private GameProcess start(byte[] file) throws IOException {
        Files.write(folder.resolve("my game.txt"), file);
        return Attached.start(folder, "my game.txt", "-cp", Attached.CLASSES.toString(), "com.example.plain.PlainGame");
    }

    private GameProcess start(String file) throws IOException {
        return start(file.getBytes(UTF_8));
    }

    private static String frame(GameProcess game, String line) {
        game.send((line + "\n").getBytes(UTF_8));
        return game.takeOut("\n");
    }

    private static ModFolder scoring(int score) {
        return ModFolder.of("lab", score + ".0.0").source("""
            package lab;
 import org.osgi.service.component.annotations.*;
 import dev.underway.api.patch.*; import com.example.plain.*;
            @Component public class Main implements Patches {
                @Instead(type = PlainGame.class, method = "score") int score() { return $N; }
                @Before(type = PlainGame.class, method = "update") void name(Ref.Of<String> name) { name.set("v$N"); }
                @Deactivate void bye() { System.out.println("bye"); }
            }""".replace("$N", Integer.toString(score)));
    }

    @Test
    void aSourceModIsLiveFromTheFirstTickAndEveryFrameHasOneVersion() throws IOException {
        scoring(5).writeTo(folder.resolve("underway/mods/lab"));
        try (GameProcess game = start(FILE)) {
            assertThat(frame(game, "frame")).endsWith(" 1 scores 5");
            assertThat(frame(game, "libraries")).isEqualTo("visible []");
            scoring(6).writeTo(folder.resolve("underway/mods/lab"));
            Rig.await(() -> {
                String line = frame(game, "frame");
                assertThat(line).matches("v(\\d) \\d+ scores \\1");
                return line.endsWith("6");
            });
            GameProcess.Exit exit = game.finish();
            assertThat(exit.status()).isZero();
            assertThat(exit.out()).isEqualTo("bye\nbye\n");
            assertThat(exit.err()).isEmpty();
        }
    }

    @Test
    void aPausedGameTakesChangesAndItsExitStatusIsItsOwn() throws IOException {
        String file =
                "\uFEFF# Saved by Notepad\r\nTick = com.example.plain.PlainGame.update()  \r\n\r\nidle: com.example.plain.PlainGame#paused\r\n"
                        + "expose = com.example.plain,\r\nhome = \"h\u00f6me dir\" # here\r\nmods = extra";
        Files.createDirectory(folder.resolve("extra"));
        try (GameProcess game = start(file.getBytes(StandardCharsets.UTF_16LE))) {
            assertThat(frame(game, "pause")).isEqualTo("paused with 1");
            scoring(5).writeTo(folder.resolve("extra/lab"));
            Rig.await(() -> frame(game, "pause").equals("paused with 5"));
            game.send("quit\n".getBytes(UTF_8));
            assertThat(game.awaitExit().status()).isEqualTo(7);
        }
        assertThat(folder.resolve("h\u00f6me dir/logs/underway.log")).exists();
    }

    @Test
    void aBadFileIsExplainedBeforeTheGameStarts() throws IOException {
        Map<String, String> cases = Map.of(
                "tick = a.B.c\nexpos = a",
                "my game.txt:2\n  There is no setting 'expos'.\n  Did you mean expose?",
                "home = x",
                "does not name the game's tick method",
                "tick = update",
                "'update' is not a method",
                "tick = a.B.c\nssh = yes",
                "'yes' is not a port",
                "#".repeat(70_000),
                "larger than 64 KB");
        for (Map.Entry<String, String> each : cases.entrySet()) {
            try (GameProcess game = start(each.getKey())) {
                GameProcess.Exit exit = game.awaitExit();
                assertThat(exit.status()).isEqualTo(2);
                assertThat(exit.err()).contains(each.getValue()).doesNotContain("\tat ");
            }
        }
    }

    @Test
    void aTickMethodThatIsNotThereIsNamedAndTheGameGoesOn() throws IOException {
        try (GameProcess game = start("tick = com.example.plain.PlainGame.updat, com.example.Gone.run")) {
            assertThat(frame(game, "frame")).isEqualTo("frame 1 scores 1");
            assertThat(game.finish().err())
                    .contains("has no method updat", "Did you mean update?", "never loaded the class com.example.Gone");
        }
    }
}
