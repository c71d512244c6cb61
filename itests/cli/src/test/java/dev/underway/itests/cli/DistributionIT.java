package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip that is handed to players. */
class DistributionIT {
    @TempDir
    Path work;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX permissions")
    void itRunsFromAReadOnlyFolderThroughALink() throws IOException {
        Path games = work.resolve("my games (100% é#)");
        Path root = unpackReadOnly(games);
        Path link = Files.createSymbolicLink(work.resolve("play"), root.resolve("bin/underway"));
        Sources.saying("reef", "\"compiled here\"").writeTo(work.resolve("home/mods/reef"));
        // Permissions do not stop root, whom the tests may run as.
        Map<Path, String> before = Tool.fingerprint(games);

        ProcessBuilder command =
                GameProcess.command("run", "--home", work.resolve("home").toString(), "--port", "0", "--script", "-");
        command.directory(root.toFile()).command().set(0, link.toString());
        try (GameProcess game = GameProcess.start(command);
                InputStream page = game.page().toURL().openStream()) {
            assertThat(page).asString(StandardCharsets.UTF_8).contains("<canvas");
            game.awaitErr("compiled here");
            assertThat(game.run("mod:install game/examples/drill-arm-2.jar").out())
                    .contains("was swapped");
            Exit exit = game.finish();
            assertThat(exit.status()).as(exit.err()).isZero();
        }
        assertThat(Tool.fingerprint(games)).isEqualTo(before);
        assertThat(List.of("bin/underway.cmd", "LICENSE", "THIRD-PARTY.txt", "mod.schema.json"))
                .allSatisfy(file -> assertThat(root.resolve(file)).isNotEmptyFile());
    }

    @Test
    void theNoticesNameEveryJarOfOthersHoweverDeepItLies() throws IOException {
        Set<String> jars = new TreeSet<>();
        try (InputStream zip = Files.newInputStream(zip())) {
            collectJars(zip, jars);
        }
        jars.removeIf(jar -> jar.startsWith("underway-"));

        assertThat(jars).contains("bndlib.jar");
        assertThat(Files.readString(GameProcess.distribution().resolve("THIRD-PARTY.txt"))
                        .split("[\\s,]+"))
                .containsAll(jars);
    }

    private static void collectJars(InputStream archive, Set<String> jars) throws IOException {
        ZipInputStream entries = new ZipInputStream(archive);
        for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            if (entry.getName().endsWith(".jar") && !entry.getName().matches(".*/game/(mods|examples)/.*")) {
                jars.add(entry.getName().replaceFirst(".*/", ""));
                collectJars(entries, jars);
            }
        }
    }

    private static Path zip() {
        return GameProcess.distribution().resolveSibling("underway-" + System.getProperty("underway.version") + ".zip");
    }

    private static Path unpackReadOnly(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(zip(), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            // Backwards, so that a folder is closed only when all that is in it has been written.
            for (Path entry : entries.sorted(Comparator.reverseOrder())
                    .filter(path -> path.getNameCount() > 0)
                    .toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(Files.isDirectory(entry) ? file : file.getParent());
                if (!Files.isDirectory(entry)) {
                    Files.copy(entry, file);
                }
                Set<PosixFilePermission> rights = new HashSet<>(Files.getPosixFilePermissions(entry));
                rights.removeIf(right -> right.name().endsWith("WRITE"));
                Files.setPosixFilePermissions(file, rights);
            }
        }
        return folder.resolve("underway-" + System.getProperty("underway.version"));
    }
}
