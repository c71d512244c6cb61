package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code underway new --maven}, for a modder who has nothing of Underway but the distribution. */
class MavenProjectIT {
    /** Plugins and libraries come from this build's local repository, which is only read. */
    private static final String SETTINGS = """
            <settings>
              <mirrors>
                <mirror><id>this-build</id><mirrorOf>central</mirrorOf><url>%s</url></mirror>
              </mirrors>
            </settings>""";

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
        assertThat(verify(project)).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(work.resolve("repository/dev/underway/underway-testkit/0.1.0/_remote.repositories"))
                .content()
                .contains(".jar>underway=");
        Exit checked = Tool.run(project, "check", "target/3d-flares.jar");
        assertThat(checked.out()).startsWith("3d-flares 1.0.0").contains(": ok");
    }

    private String verify(Path project) throws IOException, InterruptedException {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
        Path settings = Files.writeString(
                work.resolve("settings.xml"),
                SETTINGS.formatted(
                        Path.of(System.getProperty("maven.repo.local")).toUri()));
        Path log = work.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(mvn.toString(), "-B", "-ntp", "-s", settings.toString(), "verify")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // A local repository need not have checksums.
        builder.command().addAll(List.of("--lax-checksums", "-Dmaven.repo.local=" + work.resolve("repository")));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS", "MAVEN_ARGS"));
        Process maven = builder.start();
        try {
            assertThat(maven.waitFor(5, TimeUnit.MINUTES) && maven.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly();
        }
        return Files.readString(log);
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
