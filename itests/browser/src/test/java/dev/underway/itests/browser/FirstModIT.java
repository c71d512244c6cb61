package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/first-mod.md, in a folder outside the checkout. */
@ExtendWith(Chromium.class)
class FirstModIT {
    @Test
    void theFlareGunIsPlayedSavedBrokenAndKeepsItsTally(Browser browser, @TempDir Path folder) throws IOException {
        try (GameProcess tool = GameProcess.start(GameProcess.command("new", "flare-gun", "--in", folder.toString()))) {
            assertThat(tool.finish().out()).contains("spawn flare-gun:gun");
        }
        Path project = folder.resolve("flare-gun");
        Path source = project.resolve("src/com/example/flaregun/FlareGun.java");

        try (Console game = Console.start(folder, "--paused", "--mods", project.toString());
                Tab tab = new Tab(browser, game)) {
            game.run("spawn flare-gun:gun", "trench:press left-arm", "game:step 40");
            assertThat(lastLabel(game, tab)).isEqualTo("Flare 2");
            assertThat(tab.pixels(0x66FF99)).isLessThan(100);

            save(source, "Shot.of(0xFFE066, 5)", "Shot.of(0x66FF99, 5).blast(4)");
            tab.awaitText("#notices .swapped", "flare-gun 1.0.0");
            hear(game, "was swapped for another build of 1.0.0.\n");
            save(source, "blast(4);", "blast(4)");
            tab.awaitText("#notices .refused", "FlareGun.java:23: ';' expected");
            hear(game, "tell the mod's author.\n");

            game.run("game:step 30");
            assertThat(lastLabel(game, tab)).isEqualTo("Flare 3");
            assertThat(tab.pixels(0x66FF99)).isGreaterThan(100);
        }
    }

    private static void save(Path source, String old, String fresh) throws IOException {
        Path draft = Files.writeString(
                source.resolveSibling(".draft"), Files.readString(source).replace(old, fresh));
        Files.move(draft, source, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Takes a line of the log, which the next command would otherwise count as an error of its own. */
    private static void hear(Console game, String text) {
        game.process().awaitErr(Pattern.quote(text));
        game.process().run("");
    }

    private static String lastLabel(Console game, Tab tab) {
        tab.catchUp(game);
        return tab.takeUpdates().stream()
                .flatMap(update -> update.at("/frame/effects").findValuesAsText("text").stream())
                .filter(text -> !text.isEmpty() && !text.contains(":sounds/"))
                .reduce("", (earlier, later) -> later);
    }
}
