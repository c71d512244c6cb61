package dev.underway.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** The manual's worked example. Robocode needs the security manager, which Java 18 and later do not let it install. */
@EnabledForJreRange(max = JRE.JAVA_17)
class RobocodeIT {
    private static final Path JARS = Path.of("target/robocode").toAbsolutePath();
    private static final Path SAMPLE = Attached.CHECKOUT.resolve("samples/robocode");

    @TempDir
    Path folder;

    @Test
    void aModChangesBulletDamageIsSwappedSurvivesABrokenUpdateAndIsRemovedInOneBattle() throws IOException {
        unpackRobots();
        Files.writeString(
                folder.resolve("underway.txt"),
                Files.readString(SAMPLE.resolve("underway.txt")).replace("2222", "0"));
        Path mod = folder.resolve("underway/mods/heavy-shells");
        Path source = mod.resolve("src/HeavyShells.java");
        Ssh ssh = Ssh.withKey(folder.resolve("key"), "ed25519", folder.resolve("underway"))
                .authorised();
        try (GameProcess game = Attached.start(
                folder,
                "underway.txt",
                "--add-opens=java.base/sun.net.www.protocol.jar=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
                "--add-opens=java.desktop/sun.awt=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-cp",
                JARS + File.separator + "*" + File.pathSeparator + Attached.CLASSES,
                "com.example.ringside.Ringside")) {
            game.takeOut("BATTLE\n");
            assertThat(until(game, 4)).isEmpty();

            Attached.copy(SAMPLE.resolve("heavy-shells"), mod);
            assertThat(until(game, 12)).isSubsetOf(4);

            Files.writeString(source, Files.readString(source).replace("damage * 3", "damage * 2"));
            assertThat(until(game, 8)).isSubsetOf(12);

            Files.writeString(
                    source,
                    Files.readString(source)
                            .replace("getBulletDamage", "getBulletDamages")
                            .replace("* 2", "* 5"));
            GameProcess.Exit rescan = ssh.run("mod:rescan; mod:why heavy-shells");
            assertThat(rescan.out() + rescan.err())
                    .contains("has no such method", "The nearest are: getBulletDamage(double)");
            assertThat(ssh.run("patch:list").out())
                    .contains(
                            "robocode.Rules.getBulletDamage(double)",
                            "after  heavy-shells:heavy-shells  HeavyShells.heavier");
            assertThat(until(game, 8)).isEmpty();

            Files.move(mod, folder.resolve("away"));
            assertThat(until(game, 4)).isSubsetOf(8);
            assertThat(ssh.run("mod:rescan; mod:leaks --json").out()).endsWith("[]\n");

            GameProcess.Exit exit = game.finish();
            assertThat(exit.status()).isZero();
            assertThat(exit.out()).doesNotContain("BATTLE", "ERROR");
        }
    }

    /** Waits for a hit with this damage, and returns the damage of the hits before it. */
    private static Set<Integer> until(GameProcess game, int damage) {
        String before = game.takeOut(" for " + damage + ".\n");
        assertThat(before).doesNotContain("BATTLE", "ERROR");
        return Pattern.compile("for (\\d+)\\.")
                .matcher(before)
                .results()
                .map(hit -> Integer.valueOf(hit.group(1)))
                .collect(Collectors.toSet());
    }

    private void unpackRobots() throws IOException {
        try (ZipInputStream jar =
                new ZipInputStream(Files.newInputStream(JARS.resolve("robocode.samples-1.9.4.7.jar")))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                if (entry.getName().matches("sample/(MyFirstRobot|Target)[^/]*")) {
                    Files.copy(
                            jar,
                            Files.createDirectories(folder.resolve("robots/sample"))
                                    .resolve(Path.of(entry.getName()).getFileName()),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
