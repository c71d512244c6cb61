package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BisectIT {
    @TempDir
    Path work;

    @Test
    void itFindsAPairThatCrashesOnlyTogetherAndLeavesTheHomeAlone() throws IOException {
        Path mods = Files.createDirectories(work.resolve("my home/mods"));
        String clash =
                "if (System.setProperty(\"anchor\", \"taken\") != null) { throw new Error(\"the anchor is taken\"); }";
        Files.copy(Jars.activating(work, "kelp", "1.0.0", clash), mods.resolve("kelp.jar"));
        Sources.saying("reef", "System.setProperty(\"anchor\", \"taken\") == null ? \"\" : \"the anchor is taken\"")
                .with("depends", "['sonar']")
                .writeTo(work.resolve("work/reef"));
        ModFolder.of("sonar", "1.0.0").writeTo(mods.resolve("sonar"));
        Map<Path, String> before = Tool.fingerprint(work.resolve("my home"));

        Exit exit = Tool.run(
                work,
                "bisect",
                "--home",
                "my home",
                "--mods",
                "work",
                "-m",
                "kelp,reef",
                "-c",
                "game:step 1",
                "--saying",
                "the anchor is taken");

        assertThat(exit.out()).as(exit.err()).isEqualTo("kelp\nreef\n");
        assertThat(exit.err()).contains("together", "needed: sonar, trench", "the anchor is taken");
        assertThat(exit.status()).isZero();
        assertThat(Tool.fingerprint(work.resolve("my home"))).isEqualTo(before);
        assertThat(work.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The program is a POSIX shell")
    void aProgramIsJudgedByItsStatusWhileTheGameRuns() throws IOException {
        try (GameProcess game = GameProcess.start(work.resolve("home"), "--paused")) {
            game.run("mod:install " + GameProcess.quote(Jars.greeter(work, "zander", "1.0.0")));
            game.run("mod:disable floodlight");
            String judge = "case $* in *floodlight*) exit 1;; *welder*zander*) exit 3;; esac";

            Exit exit = Tool.run(work, "bisect", "--home", "home", "--", "sh", "-c", judge, "sh", "{}");

            assertThat(exit.out()).as(exit.err()).isEqualTo("welder\nzander\n");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The program is a POSIX shell")
    void aTrialThatHangsFailsAndOneThatAlwaysFailsBlamesNoMod() {
        Exit exit = Tool.run(work, "bisect", "--home", "none", "--timeout", "1", "--", "sh", "-c", "tail -f /dev/null");

        assertThat(exit.err()).contains("was stopped after 1 second", "fails even with only trench");
        assertThat(exit.status()).isEqualTo(1);
        assertThat(work.resolve("none")).doesNotExist();
    }
}
