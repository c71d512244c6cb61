package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import dev.underway.fixtures.GameProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/first-mod.md, in a folder outside the checkout. */
@ExtendWith(Chromium.class)
class FirstModIT {
    private static final String SOURCE = "src/main/java/com/example/flare/FlareGun.java";

    @TempDir
    Path project;

    @Test
    void theFlareGunIsBuiltPlayedEditedAndSwappedWithItsTally(Browser browser, @TempDir Path folder) throws Exception {
        for (String file : List.of("pom.xml", SOURCE)) {
            Files.createDirectories(project.resolve(file).getParent());
            Files.copy(Path.of(System.getProperty("flare-gun"), file), project.resolve(file));
        }
        try (Console game = Console.start(folder, "--paused");
                Tab tab = new Tab(browser, game)) {
            assertThat(game.install(build())).contains("flare-gun 1.0.0 was installed.");
            game.run("spawn flare-gun:gun", "trench:press left-arm", "game:step 40");
            assertThat(lastLabel(game, tab)).isEqualTo("Flare 2");
            assertThat(tab.pixels(0x66FF99)).isLessThan(100);

            Path source = project.resolve(SOURCE);
            Files.writeString(
                    source, Files.readString(source).replace("Shot.of(0xFFE066, 5)", "Shot.of(0x66FF99, 5).blast(4)"));
            game.install(build());
            game.run("game:step 30");
            assertThat(lastLabel(game, tab)).isEqualTo("Flare 3");
            assertThat(tab.pixels(0x66FF99)).isGreaterThan(100);
        }
    }

    private static String lastLabel(Console game, Tab tab) {
        tab.catchUp(game);
        return tab.takeUpdates().stream()
                .flatMap(update -> update.at("/frame/effects").findValuesAsText("text").stream())
                .filter(text -> !text.isEmpty())
                .reduce("", (earlier, later) -> later);
    }

    private Path build() throws IOException, InterruptedException {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
        Path log = project.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(
                        mvn.toString(), "-B", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"), "package")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("UNDERWAY", GameProcess.distribution().toString());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        Process maven = builder.start();
        try {
            assertThat(maven.waitFor(3, TimeUnit.MINUTES) && maven.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            maven.destroyForcibly();
        }
        return project.resolve("target/flare-gun.jar");
    }
}
