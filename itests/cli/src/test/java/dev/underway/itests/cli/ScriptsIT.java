package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./underway} and {@code ./verify} in a small checkout, with a stand-in for Maven that notes its calls. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The scripts need a POSIX shell")
class ScriptsIT {
    private static final String MAVEN = """
            echo "$*" >>calls
            echo noise
            cat
            [ ! -f broken ] || exit 1
            mkdir -p launcher/cli/target/underway/bin
            printf '#!/bin/sh\\necho "$1"; cat\\n' >launcher/cli/target/underway/bin/underway
            chmod +x launcher/cli/target/underway/bin/underway
            [ ! -f report ] || { mkdir -p target/failsafe-reports; cp report target/failsafe-reports/TEST-A.xml; }
            """;

    @TempDir
    Path work;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = work.resolve("my checkout");
        for (String folder : List.of(
                ".mvn", "scripts", "api-bundles", "platform-bundles", "mod-bundles", "gogo-commands", "launcher")) {
            Files.createDirectories(checkout.resolve(folder));
        }
        for (String file : List.of("underway", "verify", "scripts/build.sh", "pom.xml", "bnd.bnd", "LICENSE")) {
            Files.copy(Path.of(System.getProperty("underway.checkout"), file), checkout.resolve(file));
        }
        program("mvn", MAVEN);
        program("javac", "echo javac 17.0.1");
    }

    @Test
    void buildsOnlyWhatIsStaleAndLeavesInputAndOutputAlone() throws IOException {
        try (GameProcess first = start("underway", "two words")) {
            first.send("typed\n".getBytes(StandardCharsets.UTF_8));
            Exit exit = first.finish();
            assertThat(exit.out()).isEqualTo("two words\ntyped\n");
            assertThat(exit.err()).contains("noise");
        }
        assertThat(run("underway", "again")).isEqualTo(new Exit(0, "again\n", ""));

        Path source = Files.writeString(checkout.resolve("launcher/New File.java"), "");
        run("underway");
        Files.delete(source);
        run("underway");
        assertThat(calls()).map(call -> call.contains("clean")).containsExactly(false, false, true);
    }

    @Test
    void twoAtOnceWaitForTheLockAndBuildOnce() throws IOException {
        Path lock = Files.writeString(
                checkout.resolve(".mvn/build.lock"),
                Long.toString(ProcessHandle.current().pid()));
        try (GameProcess one = start("underway", "one");
                GameProcess two = start("underway", "two")) {
            one.awaitErr("Waiting for another build");
            two.awaitErr("Waiting for another build");
            Process ended = new ProcessBuilder("true").start().onExit().join();
            Files.writeString(lock, Long.toString(ended.pid()));
            assertThat(one.finish().out() + two.finish().out()).isEqualTo("one\ntwo\n");
        }
        assertThat(calls()).hasSize(1);
        assertThat(lock).doesNotExist();
    }

    @Test
    void aFailedBuildRunsNothing() throws IOException {
        run("underway");
        Files.createFile(checkout.resolve("broken"));
        Files.createFile(checkout.resolve("launcher/Typo.java"));
        Exit exit = run("underway", "run");
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.out()).isEmpty();
    }

    @Test
    void anOldOrMissingJdkGetsOneLine() throws IOException {
        Path javac = program("javac", "echo javac 1.8.0_402");
        assertThat(run("underway").err()).contains("JDK 17 or later", "is 8").hasLineCount(1);
        Files.delete(javac);
        assertThat(run("verify").err()).contains("JAVA_HOME").hasLineCount(1);
    }

    @Test
    void verifyCountsTheTestsAndNeverPassesWithoutAny() throws IOException {
        Exit unknown = run("verify", "nosuch");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("swap", "kit");
        assertThat(run("verify", "kit").out()).endsWith("\n0 passed, 1 failed\n");

        String passing = "  <testcase name=\"a\"/>\n  <testcase name=\"b\"/>\n";
        Files.writeString(checkout.resolve("report"), passing);
        assertThat(run("verify", "kit")).isEqualTo(new Exit(0, "noise\n\n2 passed, 0 failed\n", ""));
        Files.writeString(checkout.resolve("report"), passing + "    <failure message=\"no\"/>\n");
        assertThat(run("verify", "kit")).isEqualTo(new Exit(1, "noise\n\n1 passed, 1 failed\n", ""));
    }

    private Path program(String name, String text) throws IOException {
        Path file =
                Files.writeString(Files.createDirectories(work.resolve("bin")).resolve(name), "#!/bin/sh\n" + text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(checkout.resolve("calls"));
    }

    private Exit run(String script, String... arguments) {
        try (GameProcess process = start(script, arguments)) {
            return process.finish();
        }
    }

    private GameProcess start(String script, String... arguments) {
        ProcessBuilder command =
                new ProcessBuilder("sh", checkout.resolve(script).toString()).directory(work.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().put("JAVA_HOME", work.toString());
        command.environment().merge("PATH", work.resolve("bin").toString(), (old, ours) -> ours + ":" + old);
        return GameProcess.start(command);
    }
}
