package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --help                  | 0 | Commands:
            run --help              | 0 | --script
            --version               | 0 | Underway 0.
            ''                      | 2 | Commands:
            rnu                     | 2 | rnu
            run --port 70000        | 2 | from 0 to 65535
            run --seed many         | 2 | --seed
            run --script missing.sh | 1 | There is no such file
            check                   | 2 | PATH
            new ../reef             | 2 | cannot be a mod's id
            bisect                  | 2 | Say what fails
            bisect --help           | 0 | --saying
            """)
    void theCommandLineExplainsItself(String arguments, int status, String text) {
        Exit exit = run(GameProcess.command(arguments.isEmpty() ? new String[0] : arguments.split(" ")));
        assertThat(exit.status()).isEqualTo(status);
        assertThat(status == 0 ? exit.out() : exit.err()).contains(text);
        assertThat(status == 0 ? exit.err() : exit.out()).isEmpty();
    }

    @Test
    void aScriptGoesOnAfterAFailureAndPrintsOnlyResultsInAnyLocale() throws IOException {
        Path jar = Files.copy(Jars.greeter(work, "reef", "1.0.0"), work.resolve("rif één.jar"));
        String text = "# it's a start\r\n\r\nmod:install " + quote(jar)
                + " > log.txt\r\nnonsense\r\necho it's\r\ngreet wereld";
        Path script = Files.writeString(work.resolve("play.gosh"), text, StandardCharsets.UTF_16);
        ProcessBuilder command = game("--script", script.toString()).directory(work.toFile());
        command.environment().put("LC_ALL", "C");
        Exit exit = run(command);
        assertThat(exit.out()).isEqualTo("1.0.0 grüßt wereld\n");
        assertThat(exit.err())
                .contains(
                        "http://",
                        "chatter from a mod",
                        "play.gosh:4: Command not found",
                        "play.gosh:5: The line cannot")
                .doesNotContain("\tat ", "\033", "jetty", "SLF4J", "WARNING");
        assertThat(exit.status()).isEqualTo(1);
    }

    @Test
    void aHomeHasOneOwnerAndItsModsOutliveASignal() throws IOException {
        try (GameProcess first = GameProcess.start(home())) {
            first.run("mod:install " + quote(Jars.greeter(work, "reef", "1.0.0")));
            first.run("mod:install " + quote(Jars.greeter(work, "kelp", "1.0.0")) + "; mod:disable kelp");
            Exit second = run(game("--script", "-"));
            assertThat(second.status()).isEqualTo(1);
            assertThat(second.err())
                    .startsWith("The home folder " + home() + " is in use")
                    .hasLineCount(2);
            assertThat(first.terminate().err()).doesNotContain("Exception");
        }
        try (GameProcess again = GameProcess.start(home())) {
            JsonNode mods = PausedGame.parse(again.run("mod:list --json").out());
            assertThat(PausedGame.standing(mods, "reef")).isEqualTo("1.0.0 active");
            assertThat(PausedGame.standing(mods, "kelp")).isEqualTo("1.0.0 disabled");
            again.run("lb | grep nothing-by-this-name");
            again.send("exit\nnonsense\n".getBytes(StandardCharsets.UTF_8));
            assertThat(again.awaitExit().status()).isZero();
        }
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            Exit exit = run(GameProcess.command("run", "--home", home().toString(), "--port", port, "--script", "-"));
            assertThat(exit.status()).isEqualTo(1);
            assertThat(exit.err()).contains(port, "--port").doesNotContain("\tat ");
        }
    }

    @Test
    void pipedLinesAreAScriptAndAFailureInsideAPipeCounts() {
        try (GameProcess game = GameProcess.start(game())) {
            game.send("mod:info nobody | cat\necho still here\n".getBytes(StandardCharsets.UTF_8));
            Exit exit = game.finish();
            assertThat(exit.out()).contains("http://").endsWith("still here\n");
            assertThat(exit.status()).isEqualTo(1);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows ends a process without asking it")
    void withNoInputItServesUntilASignalThenStopsItsMods() throws IOException {
        Path stopped = work.resolve("stopped");
        Path jar =
                ModJar.of("last-word", "1.0.0").source("""
                @Component(immediate = true)
                public class LastWord {
                    @Deactivate void stop() throws Exception { new java.io.File("%s").createNewFile(); }
                }""".formatted(stopped)).build(work);
        try (GameProcess setUp = GameProcess.start(home())) {
            setUp.run("mod:install " + quote(jar));
            assertThat(setUp.finish().status()).isZero();
        }
        Files.delete(stopped);

        ProcessBuilder closedInput = game();
        closedInput.command().addAll(0, List.of("sh", "-c", "exec \"$@\" <&-", "sh"));
        try (GameProcess server = GameProcess.start(closedInput)) {
            server.awaitErr("runs until the process is stopped");
            URI page = URI.create(server.awaitOut("http://\\S+(?=\\s)"));
            try (Socket browser = new Socket(page.getHost(), page.getPort())) {
                assertThat(browser.getInetAddress().isLoopbackAddress()).isTrue();
            }
            server.terminate();
        }
        assertThat(stopped).exists();
    }

    private Path home() {
        return work.resolve("my home");
    }

    private ProcessBuilder game(String... options) {
        ProcessBuilder command = GameProcess.command("run", "--home", home().toString(), "--port", "0");
        command.command().addAll(List.of(options));
        return command;
    }

    private static Exit run(ProcessBuilder command) {
        try (GameProcess process = GameProcess.start(command)) {
            return process.finish();
        }
    }

    @Test
    void joinSaysWhatIsWrongWithAnAddressAndExitsWithItsStatus(@TempDir Path peerHome) throws IOException {
        try (GameProcess wrong = GameProcess.start(GameProcess.command("join", "127.0.0.1"))) {
            GameProcess.Exit exit = wrong.finish();
            assertThat(exit.status()).isEqualTo(2);
            assertThat(exit.err()).contains("is not HOST:PORT");
        }
        // Bound and not listening, so that nothing else can answer there.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String address = "127.0.0.1:" + deaf.getLocalPort();
            try (GameProcess alone = GameProcess.start(
                    GameProcess.command("join", address, "--home", peerHome.toString(), "--script", "-"))) {
                GameProcess.Exit exit = alone.finish();
                assertThat(exit.status()).isEqualTo(1);
                assertThat(exit.err()).contains(address + " was not joined.", "No server answers");
            }
        }
    }
}
