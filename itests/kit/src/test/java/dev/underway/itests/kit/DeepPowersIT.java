package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.OptionMenu;
import dev.underway.embed.Feature;
import dev.underway.kit.Common;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.Nearby;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.disaster.Stage;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Vessel;
import dev.underway.kit.modifier.ModifierInfo;
import dev.underway.kit.modifier.Modifiers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Plays the example mod. The pages under docs/kit quote the game's side from here. */
class DeepPowersIT extends SharedGameTest {
    private static final Id TANGLE = Id.of("deep-powers:tangle");

    DeepPowersIT() {
        super(Feature.ABILITIES, Feature.MODIFIERS, Feature.ARTIFACTS, Feature.DISASTERS, Feature.LIQUIDS);
    }

    @Override
    Path mod() {
        return Path.of("../../mod-bundles/examples/deep-powers/target/deep-powers-0.1.0.jar")
                .toAbsolutePath()
                .normalize();
    }

    @Test
    void aFishIsTangledAndTheReserveGivesEnergy() {
        Entity fish = game.spawn(TestGame.THING);
        Abilities abilities = game.service(Abilities.class);
        abilities.enrol(actor);
        game.play(720);
        abilities.aim(actor, List.of(new Nearby(fish, 8)));
        List<AbilityButton> hud = abilities.buttons(actor);
        abilities.click(actor, TANGLE);

        assertThat(hud).extracting(AbilityButton::name).containsExactly("Reserve", "Tangle");
        assertThat(fish.get(Common.SPEED)).isEqualTo(2.5);
        actor.set(Common.ENERGY, 5);
        abilities.click(actor, own("reserve"));
        assertThat(actor.get(Common.ENERGY)).isEqualTo(30);
    }

    @Test
    void aStormPassOpensTheDockAndASecondWindSpendsItself() {
        List.of("storm-pass", "second-wind")
                .forEach(name -> game.service(OptionMenu.class).set("deep-powers", name + ".chance", "100"));
        Modifiers modifiers = game.service(Modifiers.class);
        modifiers.startRound(List.of(actor), "dive");
        boolean mayDock = modifiers.permits(actor, "dock", false);
        List<ModifierInfo> hud = modifiers.hud(actor);

        assertThat(mayDock).isTrue();
        assertThat(hud).extracting(ModifierInfo::name).containsExactly("Second wind", "Storm pass");
        actor.set(Common.HEALTH, 10);
        game.play(2);
        assertThat(List.of(actor.get(Common.HEALTH), actor.get(Common.SPEED))).containsExactly(50.0, 9.0);
        assertThat(modifiers.hud(actor)).hasSize(1);
    }

    @Test
    void anArtifactIsChosenFromAnOffer() {
        Artifacts artifacts = game.service(Artifacts.class);
        List<ArtifactInfo> offer = artifacts.offer(actor, 3);
        artifacts.take(actor, offer.get(0).id(), offer.get(0).tier());
        artifacts.startLevel();

        assertThat(artifacts.held(actor)).containsExactly(offer.get(0));
        artifacts.discard(actor, offer.get(0).id());
        artifacts.take(actor, own("amber-cell"), Tier.LEGENDARY);
        artifacts.take(actor, own("living-coral"), Tier.RARE);
        actor.set(Common.HEALTH, 10);
        game.play(240);
        assertThat(List.of(actor.get(Common.MAX_ENERGY), actor.get(Common.HEALTH)))
                .containsExactly(100.0, 14.0);
    }

    @Test
    void aColdSnapComesInTheSecondDistrict() {
        Disasters disasters = game.service(Disasters.class);
        Optional<DisasterInfo> coming = disasters.pick(new Stage(2, 1, 2), true);
        disasters.announce();
        game.play(300);
        disasters.start();

        game.play(120);
        assertThat(coming.map(DisasterInfo::firstLine)).contains("The water is freezing.");
        assertThat(List.of(actor.get(Common.SPEED), actor.get(Common.ENERGY))).containsExactly(7.0, 48.0);
    }

    @Test
    void quicksilverIsMixedAndInjected() {
        Entity flask = game.spawn(TestGame.THING);
        Entity syringe = game.spawn(TestGame.THING);
        Liquids liquids = game.service(Liquids.class);
        liquids.declare(flask, Vessel.PLAIN, 5);
        liquids.declare(syringe, Vessel.SYRINGE, 1);
        liquids.declare(actor, Vessel.BODY, 10);
        liquids.fill(flask, Id.of("deep-powers:electrolyte"), 0.5);
        liquids.fill(flask, Id.of("deep-powers:cinnabar"), 0.5);
        game.play(120);
        liquids.pour(flask, syringe, 1);
        liquids.inject(syringe, actor, 1);

        game.play(540);
        assertThat(List.of(actor.get(Common.SPEED), actor.get(Common.HEALTH))).containsExactly(14.0, 100.0);
        game.play(60);
        assertThat(actor.get(Common.SPEED)).isEqualTo(10);
    }

    private static Id own(String name) {
        return Id.within("deep-powers", name);
    }
}
