package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A hunter's first dive through the page's menus and HUD, with the ticks stepped from the shell. */
@ExtendWith(Chromium.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class MenusIT {
    private static final int ARC_OUTLINE = 0x8FD8FF;

    @TempDir
    static Path folder;

    private static Console game;
    private static Tab tab;

    @BeforeAll
    static void start(Browser browser) {
        game = Console.start(folder, "--paused", "--seed", "7");
        game.run("game:step 30");
        tab = new Tab(browser, game, 1100, 680);
    }

    @AfterAll
    static void stop() {
        try (Console closing = game) {
            tab.close();
        }
    }

    @Test
    @Order(1)
    void aNewPlayerIsBriefedAndChoosesARoleAndALoadoutWithinTheBudget() {
        tab.awaitText("#menu-note", "Heart of the Trench");
        tab.pick("hunter/choose");
        tab.pick("double-hull/pack");
        tab.page.locator("[data-key$='racing-screw/pack'][aria-disabled=true]").waitFor();
        tab.photograph("briefing");
        tab.pick("dive");
        tab.awaitText("#weapon", "Harpoon gun");

        step(15);
        tab.awaitText("#goal", "mine 6 copper");
        tab.awaitText("#hull-text", "180");
        tab.awaitText("#dive-place", "Shelf, floor 1");
    }

    @Test
    @Order(2)
    void anAbilityOutlinesItsTargetAndShowsItsCooldown() {
        int before = tab.pixels(ARC_OUTLINE);
        lookEast();
        game.run("spawn trench:gulper");
        step(1);
        tab.await(() -> tab.pixels(ARC_OUTLINE) > before + 50);
        tab.photograph("target");

        tab.page.click("#abilities [data-id='trench:arc']");
        tab.awaitText("#abilities [data-state=cooling]", "10 s");
        tab.page.keyboard().press("x");
        tab.awaitText("#abilities [data-state=on]", "Flank speed");
    }

    @Test
    @Order(3)
    void aHarpoonWithBarbsFinishesWhatTheArcBegan() {
        tab.page.keyboard().press("i");
        tab.awaitText("#menu-cards", "Depth charge");
        tab.photograph("hold");
        tab.page.click("#menu-tabs button:has-text('Attachments')");
        tab.pick("barbs/fit");
        tab.awaitText("#menu .marked", "Barbs");
        tab.closeMenu();

        lookEast();
        tab.page.keyboard().press("Space");
        tab.awaitText("#weapon", "×29");
        step(30);
        assertThat(game.state("/creatures").has("trench:gulper")).isFalse();
    }

    @Test
    @Order(4)
    void aWrecksMenuGivesThePointsThatResearchTakesAndTheScrapThatTheFabricatorDoes() {
        game.run("spawn trench:survey-boat");
        step(2);
        tab.page.keyboard().press("g");
        tab.awaitText("#menu-title", "Lost survey boat");
        tab.photograph("wreck");
        tab.pick("log");
        tab.awaitText("#points", "3");
        tab.pick("strip");
        tab.await(() -> tab.page.isHidden("#menu"));

        tab.page.keyboard().press("r");
        tab.pick("pressure-hulls/buy");
        tab.awaitText("#notices", "The dock can now build the Gorge hull.");
        tab.photograph("research");
        tab.closeMenu();

        game.run("spawn trench:scrap");
        tab.page.keyboard().press("c");
        tab.page.click("#menu-tabs button:has-text('Upkeep')");
        tab.pick("make-armour/craft");
        tab.awaitText("#buffs", "Scrap armour");
        step(90);
        tab.photograph("fabricator");
        tab.closeMenu();
        step(100);
        assertThat(game.number("/vehicle/diver/items/trench:armour")).isEqualTo(1);
    }

    @Test
    @Order(5)
    void twoLiquidsMixInTheFlaskAndActOnceInjected() {
        tab.page.keyboard().press("l");
        tab.pick("brine/distil");
        tab.pick("kelp-oil/distil");
        tab.awaitText("[data-id=flask]", "Kelp oil 1");
        step(300);
        tab.awaitText("[data-id=flask]", "Resin 2");
        tab.photograph("lab");
        tab.pick("flask/draw");
        tab.awaitText("[data-id=syringe]", "Resin 2");
        tab.pick("syringe/self");
        tab.awaitText("#buffs", "Resin");
        tab.closeMenu();
    }

    @Test
    @Order(6)
    void aModsContentIsInTheMenusAndOnTheHudWithNoClientCode() throws IOException {
        Path mod = Files.createDirectories(folder.resolve("newcomer/defs")).getParent();
        Files.writeString(mod.resolve("mod.json"), "{\"id\": \"newcomer\", \"version\": \"1.0.0\"}");
        Files.writeString(mod.resolve("defs/all.xml"), """
                <Defs>
                  <AbilityDef label="Fog horn" cooldown="5s"><defName>horn</defName></AbilityDef>
                  <ItemDef label="Ship's biscuit"><defName>biscuit</defName></ItemDef>
                  <TabDef label="Galley"><defName>galley</defName></TabDef>
                  <RecipeDef makes="biscuit" tab="galley"><defName>bake</defName></RecipeDef>
                  <LiquidDef label="Strong tea" colour="#884422"><defName>tea</defName></LiquidDef>
                  <UnlockDef label="Baking" cost="1"><defName>baking</defName></UnlockDef>
                </Defs>""");
        game.install(mod);
        step(1);

        tab.awaitText("#abilities", "Fog horn");
        Map.of("c", "Galley", "l", "Strong tea", "r", "Baking").forEach((key, text) -> {
            tab.page.keyboard().press(key);
            tab.awaitText("#menu[open]", text);
            tab.closeMenu();
        });
    }

    @Test
    @Order(7)
    void aDisasterIsAnnouncedBeforeItStartsAndSoundCanBeMuted() {
        game.run("spawn trench:silt-cloud");
        tab.awaitText("#disaster[data-started=false]", "A slope has given way.");
        step(370);
        tab.awaitText("#disaster[data-started=true]", "Silt cloud");
        tab.photograph("disaster");

        tab.page.keyboard().press("m");
        tab.page.locator("#mute[aria-pressed=true]").waitFor();
    }

    @Test
    @Order(8)
    void aDiverWhoGoesTooDeepIsTowedHomeChoosesAnArtifactAndAtLastLoses() {
        game.run("trench:aim 0 1", "trench:press left-arm");
        // From side to side, since the drill cuts a shaft that is narrower than the hull is long.
        playUntil("/dive/spareHulls", "1", "0.6 1", "0.6 1", "-0.6 1", "-0.6 1");
        game.run("trench:steer 0 0", "trench:release left-arm");
        playUntil("/dive/number", "2", "0 -1");
        tab.awaitText("#menu-title", "Back at the dock");
        tab.photograph("artifact");
        tab.page.locator("#menu-cards button").first().click();
        tab.awaitText("#buffs", "(");

        for (int angler = 0; angler < 12; angler++) {
            game.run("spawn trench:angler");
        }
        playUntil("/dive/ending", "LOST", "0 0");
        tab.awaitText("#menu-title", "Lost to the trench");
        tab.photograph("lost");

        tab.pick("again");
        tab.awaitText("#menu-title", "Briefing");
        assertThat(game.number("/dive/spareHulls")).isEqualTo(2);
    }

    private static void playUntil(String pointer, String expected, String... courses) {
        for (int leg = 0; leg < 100 && !game.state(pointer).asText().equals(expected); leg++) {
            game.run("trench:steer " + courses[leg % courses.length], "game:step 120");
        }
        assertThat(game.state(pointer).asText()).isEqualTo(expected);
    }

    private static void step(int ticks) {
        game.run("game:step " + ticks);
        tab.catchUp(game);
    }

    private static void lookEast() {
        tab.page.mouse().move(800, 340);
        tab.await(() -> tab.takeUpdates().stream()
                .anyMatch(update -> update.at("/frame/vehicles/0/angle").asDouble(1) == 0));
    }
}
