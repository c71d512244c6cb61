package dev.underway.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;

/** OpenSSH's own client, with a key of its own and none of the user's settings. */
record Ssh(Path key, Path home) {
    private static final Pattern PORT = Pattern.compile("remote shell listens on 127\\.0\\.0\\.1 port (\\d+)");

    static Ssh withKey(Path key, String type, Path home) {
        try (GameProcess keygen =
                GameProcess.start(new ProcessBuilder("ssh-keygen", "-q", "-t", type, "-N", "", "-f", key.toString()))) {
            assertThat(keygen.finish().status()).isZero();
        }
        return new Ssh(key, home);
    }

    String publicKey() throws IOException {
        return Files.readString(Path.of(key + ".pub"));
    }

    Ssh authorised() throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("config")).resolve("authorized_keys"),
                publicKey(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        return this;
    }

    GameProcess.Exit run(String line) {
        try (GameProcess client = open(List.of(), line)) {
            return client.finish();
        }
    }

    GameProcess open(List<String> options, String... line) {
        ProcessBuilder ssh = new ProcessBuilder(
                "ssh",
                "-F",
                "none",
                "-i",
                key.toString(),
                "-p",
                port(),
                "-o",
                "IdentitiesOnly=yes",
                "-o",
                "IdentityAgent=none",
                "-o",
                "BatchMode=yes",
                "-o",
                "LogLevel=ERROR",
                "-o",
                "StrictHostKeyChecking=accept-new",
                "-o",
                "HostKeyAlias=game",
                "-o",
                "UserKnownHostsFile=\"" + key.resolveSibling("known") + "\"");
        ssh.command().addAll(options);
        ssh.command().add("modder@127.0.0.1");
        ssh.command().addAll(List.of(line));
        ssh.environment().put("TERM", "xterm");
        return GameProcess.start(ssh);
    }

    String log() {
        try {
            return Files.readString(home.resolve("logs/underway.log"));
        } catch (IOException notYet) {
            return "";
        }
    }

    String port() {
        Rig.await(() -> PORT.matcher(log()).find());
        return PORT.matcher(log())
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .group(1);
    }
}
