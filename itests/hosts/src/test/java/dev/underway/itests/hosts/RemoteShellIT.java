package dev.underway.itests.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell over SSH, on Trench. */
class RemoteShellIT {
    @TempDir
    static Path folder;

    static GameProcess game;
    static Ssh ssh;

    @BeforeAll
    static void start() throws IOException {
        ssh = Ssh.withKey(folder.resolve("key"), "ed25519", folder.resolve("home"))
                .authorised();
        game = GameProcess.start(ssh.home(), "--paused", "--ssh", "0");
    }

    @AfterAll
    static void stop() {
        game.close();
    }

    @Test
    void aCommandGivesItsOutputItsErrorsAndItsStatus() {
        assertThat(ssh.run("echo h\u00e9llo")).isEqualTo(new GameProcess.Exit(0, "h\u00e9llo\n", ""));
        GameProcess.Exit refused = ssh.run("mod:remove nothing");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("nothing");
        assertThat(ssh.home().resolve("logs/audit.log"))
                .content()
                .containsPattern("over SSH from .*, with the key SHA256:.*\"remove\"");
    }

    @Test
    void inputWithoutATerminalIsAScript() {
        try (GameProcess client = ssh.open(List.of("-T"))) {
            assertThat(client.run("mod:list").out()).contains("trench");
            assertThat(client.finish().status()).isZero();
        }
    }

    @Test
    void aTerminalGetsAPromptWithCompletionAndLeavingItLeavesTheGameRunning() {
        try (GameProcess client = ssh.open(List.of("-tt"))) {
            client.takeOut("underway> ");
            client.send("patch:l\t\r".getBytes(UTF_8));
            client.awaitOut("No method is patched|strange-seas");
            client.send(new byte[] {'e', 'x', 'i', 't', '\r'});
            assertThat(client.awaitExit().status()).isZero();
        }
        assertThat(game.run("echo alive").out()).isEqualTo("alive\n");
    }

    @Test
    void onlyListedKeysGetInAndTheListAppliesAtOnce() throws IOException {
        Ssh stranger = Ssh.withKey(folder.resolve("stranger"), "rsa", ssh.home());
        assertThat(stranger.run("echo in").err()).contains("Permission denied (publickey)");
        Path keys = ssh.home().resolve("config/authorized_keys");
        Files.writeString(
                keys, "command=\"mod:list\" " + stranger.publicKey() + "not a key\n", StandardOpenOption.APPEND);
        assertThat(stranger.run("echo in").status()).isEqualTo(255);
        Files.writeString(
                keys,
                ("\uFEFF" + Files.readString(keys) + stranger.publicKey()).replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE);
        assertThat(stranger.run("echo in").out()).isEqualTo("in\n");
        Rig.await(() -> ssh.log().contains("authorized_keys:2 is passed over")
                && ssh.log().contains("authorized_keys:3 is not a public key"));
    }

    @Test
    void nothingIsForwarded() {
        try (GameProcess client =
                ssh.open(List.of("-W", "127.0.0.1:" + game.page().getPort()))) {
            assertThat(client.finish().status()).isEqualTo(255);
        }
    }

    @Test
    void aPortThatIsTakenIsExplained() {
        try (GameProcess second = GameProcess.start(folder.resolve("second"), "--ssh", ssh.port())) {
            GameProcess.Exit exit = second.finish();
            assertThat(exit.status()).isEqualTo(1);
            assertThat(exit.err()).contains("The remote shell cannot listen on " + ssh.port());
        }
    }
}
