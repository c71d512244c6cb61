package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import dev.underway.fixtures.OutsideBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code underway new --maven}, for a modder who has nothing of Underway but the distribution. */
class MavenProjectIT {

    @TempDir
    Path work;

    @Test
    void theProjectPassesItsTestAndItsJarIsAMod() throws Exception {
        Path distribution = copy(GameProcess.distribution(), work.resolve("Tools & Gämes"));
        ProcessBuilder create =
                GameProcess.command("new", "3d-flares", "--maven").directory(work.toFile());
        Path script =
                GameProcess.distribution().relativize(Path.of(create.command().get(0)));
        create.command().set(0, distribution.resolve(script).toString());
        try (GameProcess process = GameProcess.start(create)) {
            Exit exit = process.finish();
            assertThat(exit.status()).as(exit.err()).isZero();
        }

        Path project = work.resolve("3d-flares");
        assertThat(OutsideBuild.verify(project, work)).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(work.resolve("repository/dev/underway/underway-testkit/0.1.0/_remote.repositories"))
                .content()
                .contains(".jar>underway=");
        Exit checked = Tool.run(project, "check", "target/3d-flares.jar");
        assertThat(checked.out()).startsWith("3d-flares 1.0.0").contains(": ok");
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return to;
    }
}
