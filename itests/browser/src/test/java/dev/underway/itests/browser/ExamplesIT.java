package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import dev.underway.fixtures.GameProcess;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What each example mod, and Trench's own content, does to a paused world and to the picture of it. */
@ExtendWith(Chromium.class)
class ExamplesIT {
    private static final String DUMMIES = "/creatures/rig:dummy";

    /** Spawning rig:reset scraps the vehicle and the creatures, and the game builds a new scout at the start. */
    private static final String RIG = """
            @Component public class Rig implements Family {
                @Reference Sea sea;
                static CreatureSpec kind(String id) { return CreatureSpec.of(id, id, Look.of("M-1 0L1 -1V1Z", 0)); }
                public List<Content> members() {
                    CreatureKind dummy = () -> kind("dummy").stat(Trench.MAX_HULL, 20).tags(Trench.HOSTILE);
                    CreatureKind reset = new CreatureKind() {
                        public CreatureSpec spec() { return kind("reset"); }
                        public void act(Entity self) {
                            sea.piloted().ifPresent(Entity::remove);
                            sea.creatures(Vec.ZERO, 1e6).forEach(Entity::remove);
                        }
                    };
                    return List.of(dummy, reset);
                }
            }""";

    @TempDir
    static Path folder;

    private static Console game;
    private static Tab tab;

    @BeforeAll
    static void start(Browser browser) {
        game = Console.start(folder, "--paused");
        game.install(Console.mod(folder, "rig", "1.0.0", RIG));
        tab = new Tab(browser, game);
    }

    @AfterAll
    static void stop() {
        game.close();
        tab.close();
    }

    @BeforeEach
    void reset() {
        game.run("game:step 240", "spawn rig:reset", "game:step 2");
    }

    @Test
    void theDrillTakesOreAndEachPieceStacksOverdrive() {
        game.run("trench:aim -1 0", "trench:press left-arm", "game:step 30");
        assertThat(game.number("/vehicle/energy")).as("in open water").isEqualTo(100);

        game.run("trench:steer -1 0", "game:step 300", "trench:steer 0 0", "trench:release left-arm");
        int pieces = game.state("/vehicle/cargo/trench:copper").asInt();
        assertThat(pieces).isGreaterThan(1);
        assertThat(game.number("/vehicle/stats/underway:speed")).isCloseTo(12 + 1.2 * pieces, within(1e-9));
        tab.awaitText("#cargo", "Copper " + pieces);
        tab.awaitText("#buffs [data-id='overdrive:overdrive']", "×" + pieces);

        game.run("game:step 900");
        assertThat(game.number("/vehicle/stats/underway:speed")).isEqualTo(12);
    }

    @Test
    void aSwapOfTheHeldDrillChangesNothingElseAndTheLaserCutsOnTheNextTick() {
        game.run("trench:press 1", "trench:press 2", "trench:press 3", "trench:press left-arm", "game:step 20");
        JsonNode before = game.state("");

        game.install(Console.example("drill-arm-2"));
        assertThat(game.state("")).isEqualTo(before);
        assertThat(pixelsAddedBy(0xFF6BD5, "game:step 1")).isGreaterThan(100);
        game.run("mod:rollback drill-arm");
    }

    @Test
    void aTorpedoFliesAndKills() {
        game.run("spawn rig:dummy");
        assertThat(pixelsAddedBy(0xFF7A66, "trench:press right-arm", "game:step 5"))
                .isGreaterThan(30);
        assertThat(game.number(DUMMIES)).isEqualTo(1);

        game.run("game:step 30");
        assertThat(game.state(DUMMIES).isMissingNode()).isTrue();
    }

    @Test
    void theEchoSounderSendsARingAndCoolsDown() {
        assertThat(pixelsAddedBy(0x7DF0B2, "trench:press 1", "game:step 4")).isGreaterThan(100);
        assertThat(game.number("/counts/effects")).as("marks on ore").isGreaterThan(2);
        tab.awaitText("#slots [data-state=cooling]", "Echo sounder");
    }

    @Test
    void theShockwaveKillsOnlyWhenItIsCharged() {
        game.run("spawn rig:dummy", "trench:press 2", "game:step 9", "trench:release 2", "game:step 120");
        assertThat(game.number(DUMMIES)).isEqualTo(1);

        game.run("trench:press 2", "game:step 90");
        tab.awaitText("#slots [data-state=held]", "100%");
        assertThat(pixelsAddedBy(0x7CC4FF, "trench:release 2", "game:step 3")).isGreaterThan(100);
        assertThat(game.state(DUMMIES).isMissingNode()).isTrue();
    }

    @Test
    void theWelderMendsWhatAGulperBit() {
        game.run("spawn trench:gulper", "game:step 300", "trench:press 2", "game:step 90", "trench:release 2");
        game.run("trench:press right-arm", "game:step 1");
        double bitten = game.number("/vehicle/hull");
        assertThat(bitten).isLessThan(90);

        assertThat(pixelsAddedBy(0xFFA66B, "trench:press 3", "game:step 17")).isPositive();
        assertThat(game.number("/vehicle/hull")).isGreaterThan(bitten);
        tab.awaitText("#slots [data-state=on]", "Welder");
    }

    @Test
    void floodlightsStackAndLightMoreOfTheWater() {
        tab.catchUp(game);
        int x = Tab.WIDTH - 100;
        int dim = tab.brightness(x, Tab.HEIGHT / 2);

        game.run("spawn floodlight:floodlight", "spawn floodlight:floodlight");
        assertThat(game.number("/vehicle/stats/trench:light")).isEqualTo(16 + 3 * 12);
        tab.await(() -> tab.brightness(x, Tab.HEIGHT / 2) > dim + 15);
    }

    @Test
    void theThermalPlantStandsInForTrenchsPowerUntilItIsRemoved() {
        game.install(Console.example("thermal-plant"));
        assertThat(pixelsAddedBy(0xFF8A5C, "game:step 63")).isGreaterThan(50);
        assertThat(game.number("/vehicle/power/output")).isEqualTo(4 + game.number("/vehicle/depth") / 20);
        tab.awaitText("#source", "thermal-plant");
        tab.awaitText("#energy-text", "/ 200");

        game.run("mod:remove thermal-plant", "game:step 1");
        assertThat(game.number("/vehicle/power/output")).isEqualTo(3);
        tab.awaitText("#source", "trench");
        tab.awaitText("#energy-text", "/ 100");
    }

    @Test
    void theBastionsTurretShootsAHostileByItself() {
        game.run("spawn rig:dummy", "game:step 120");
        assertThat(game.number(DUMMIES)).as("beside the scout").isEqualTo(1);

        tab.page.keyboard().press("v");
        tab.awaitText("#vehicle", "Bastion");
        game.run("game:step 240");
        assertThat(game.state(DUMMIES).isMissingNode()).isTrue();
    }

    @Test
    void theVehicleStaysAfloatWhileTrenchIsDisabledAndIsWholeWhenItReturns() {
        JsonNode before = game.state("/vehicle");
        game.run("mod:disable trench", "game:step 5");
        tab.awaitText("#vehicle", "(no mod)");
        assertThat(game.number("/counts/creatures")).isZero();

        game.run("mod:enable trench", "game:step 1200");
        assertThat(game.state("/vehicle")).isEqualTo(before);
    }

    @Test
    void aModThatUsesTheSeaFromActivateIsToldWhereToUseIt() {
        Path eager = Console.mod(folder, "eager", "1.0.0", """
                @Component public class Eager {
                    @Activate public Eager(@Reference Sea sea) { sea.show(Effect.sparks(Vec.ZERO, 0)); }
                }""");
        assertThat(game.process().run("mod:install " + GameProcess.quote(eager)).err())
                .contains("eager 1.0.0 was not installed", "Use it from a hook or a task");
    }

    private static int pixelsAddedBy(int colour, String... lines) {
        tab.catchUp(game);
        int before = tab.pixels(colour);
        game.run(lines);
        tab.catchUp(game);
        return tab.pixels(colour) - before;
    }
}
