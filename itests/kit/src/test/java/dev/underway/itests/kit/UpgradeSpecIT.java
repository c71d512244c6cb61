package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.embed.Feature;
import dev.underway.kit.Ingredient;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.UpgradeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an upgrade must and may say of itself. */
class UpgradeSpecIT extends KitTest {
    UpgradeSpecIT() {
        super(Feature.UPGRADES);
    }

    @Test
    void anIdANameAndADescriptionAreEnough() {
        game.install(Source.mod("yard", 1, Source.part("Fin", "Upgrade", "", "")));

        UpgradeInfo info = game.upgrades().find(Id.of("yard:fin")).orElseThrow();

        assertThat(info.type()).isEqualTo(UpgradeType.PASSIVE);
        assertThat(info.spec().name()).isEqualTo("Fin");
        assertThat(info.spec().description()).isEqualTo("For a test.");
        assertThat(info.spec().craftingTime()).isEqualTo(Ticks.of(180));
        assertThat(info.spec().recipe()).isEmpty();
        assertThat(info.spec().unlock()).isEmpty();
    }

    @Test
    void theGameReadsIconColourRecipeCraftingTimeAndUnlock() {
        game.install(Source.mod("yard", 1, Source.part("Fin", "Upgrade", """
                .icon("fin.svg").colour(0x00FF88).recipe(2, "game:quartz").recipe(1, "game:tin")
                .craftingTime(Ticks.of(9)).unlock("fins")""", "")));

        UpgradeSpec spec = game.upgrades().all().get(0).spec();

        assertThat(spec.icon()).contains("fin.svg");
        assertThat(spec.colour()).hasValue(0x00FF88);
        assertThat(spec.recipe()).containsExactly(new Ingredient(2, "game:quartz"), new Ingredient(1, "game:tin"));
        assertThat(spec.craftingTime()).isEqualTo(Ticks.of(9));
        assertThat(spec.unlock()).contains("fins");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UpgradeSpec.of("fin", " ", "Fast.")                          | needs a name
            UpgradeSpec.of("fin", "Fin", "")                             | needs a description
            UpgradeSpec.of("fin", "Fin", "Fast.").energy(Double.NaN)     | energy cost of 0 or more
            UpgradeSpec.of("fin", "Fin", "Fast.").cooldown(Ticks.of(1))  | is passive
            UpgradeSpec.of("fin", "Fin", "Fast.").fits("game:Big Sub")   | game:Big Sub
            """)
    void aSpecThatCannotWorkIsRefusedWithTheModAndTheCause(String spec, String cause) {
        String fin = Source.component("Fin", "Upgrade", "public UpgradeSpec spec() { return " + spec + "; }");

        assertThat(game.refusal(Source.mod("yard", 1, fin))).contains("yard", cause);
    }

    @Test
    void anUpgradeOfTwoKindsIsRefused() {
        assertThat(game.refusal(Source.mod("yard", 1, Source.part("Fin", "Arm, ToggleableUpgrade", "", ""))))
                .contains("implements Arm and ToggleableUpgrade");
    }

    @Test
    void anUpgradeAndAnArmCannotShareAnId() {
        String arm = Source.part("Fin", "Arm", "", "").replace("class Fin", "class FinArm");

        assertThat(game.refusal(Source.mod("yard", 1, Source.part("Fin", "Upgrade", "", ""), arm)))
                .contains("yard:fin");
    }
}
