package dev.underway.itests.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Response;
import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The two example mods that have no code, in Trench. */
@ExtendWith(Chromium.class)
class DataModsIT {
    private static final int RESKIN = 0xFF5A1F;

    private static Path example(String name) {
        return GameProcess.distribution().resolve("game/examples/" + name);
    }

    @Test
    void aModWithNoCodeAddsPatchesReskinsSoundsAndTranslates(Browser browser, @TempDir Path folder) throws IOException {
        try (Console game = Console.start(folder, "--paused");
                Tab tab = new Tab(browser, game)) {
            game.run("spawn trench:sprat", "game:step 1");
            tab.catchUp(game);
            int before = tab.pixels(RESKIN);
            game.install(example("reef-life"));
            tab.await(() -> tab.pixels(RESKIN) > before + 20);
            assertThat(Console.parse(game.run("defs:show trench:sprat --json"))
                            .get("speed")
                            .asText())
                    .isEqualTo("9");
            assertThat(game.run("defs:trace trench:sprat")).containsPattern("speed +reef-life +patches/sprat.xml:2 +9");

            game.run("spawn reef-life:fins", "text:language de", "spawn reef-life:puffer");
            assertThat(game.number("/vehicle/stats/underway:speed")).isEqualTo(12 * 1.2);
            assertThat(game.run("text:get reef-life:fins.label de-AT")).isEqualTo("Flossen\n");
            tab.awaitText("#gauges", "Rumpf");
            tab.catchUp(game);
            tab.page.screenshot(
                    new com.microsoft.playwright.Page.ScreenshotOptions().setPath(Path.of("target/reef-life.png")));

            Response sound = tab.page.waitForResponse(
                    response -> response.url().contains(HexFormat.of().formatHex("deflate".getBytes(UTF_8))), () -> {
                        game.run("trench:press right-arm");
                        for (int ticks = 0; ticks < 100; ticks += 10) {
                            game.run("game:step 10");
                            tab.catchUp(game);
                        }
                    });
            assertThat(sound.headerValue("content-type")).isEqualTo("audio/wav");

            game.run("mod:remove reef-life");
            tab.awaitText("#gauges", "Hull");
            assertThat(Console.parse(game.run("defs:show trench:sprat --json"))
                            .get("speed")
                            .asText())
                    .isEqualTo("7");
        }
    }

    @Test
    void anotherBaseModReplacesTrench(@TempDir Path folder) {
        try (Console game = Console.start(folder, "--paused")) {
            game.run("mod:disable trench");
            game.install(example("pond"));
            game.run("spawn pond:tub", "game:step 30");
            assertThat(game.state("/vehicle/kind").asText()).isEqualTo("pond:tub");
            assertThat(game.state("/creatures").fieldNames()).toIterable().containsExactly("pond:newt");
        }
    }
}
