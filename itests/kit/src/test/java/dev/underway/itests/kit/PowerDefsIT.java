package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionMenu;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.fixtures.ModFolder;
import dev.underway.kit.Common;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.Nearby;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.ArtifactType;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.disaster.Stage;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Vessel;
import dev.underway.kit.modifier.Modifiers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Abilities, modifiers, artifacts, disasters and liquids from a mod with no code. */
class PowerDefsIT extends SharedGameTest {
    private static final String HALF_SPEED = "<stats><li stat=\"underway:speed\" times=\"0.5\"/></stats>";
    private static final String DEFS = """
            <AbilityDef label="Zap" cooldown="0" effect="2" health="-30" uses="3" roles="hunter">
              <defName>zap</defName>
              <targeting count="2" distance="9" outline="#00FF00" exceptKinds="game:hauler"/>HALF</AbilityDef>
            <AbilityDef label="Mend" cooldown="0" health="10" energy="-30"><defName>mend</defName></AbilityDef>
            <ModifierDef label="Curse" lasts="2" forbids="dock" winsOn="sunk" losesOn="prize">
              <defName>curse</defName>HALF</ModifierDef>
            <ModifierDef label="Gift" chance="40" modes="party"><defName>gift</defName></ModifierDef>
            <ArtifactDef label="Anchor" type="map" lowest="rare" kinds="game:thing"><defName>anchor</defName>
              <stats><li stat="underway:speed" plus="1" times="0.75"/></stats>
              <legendary label="Great anchor" description="Heavy." icon="iron" strength="5"/></ArtifactDef>
            <DisasterDef label="Leak" districts="2" floors="1, 3" fromLevel="4" forcedOnLevels="2" travel="true"
                kinds="game:scout" healthPerSecond="-2" energyPerSecond="-1">
              <defName>leak</defName>HALF</DisasterDef>
            <DisasterDef label="Calm" weight="0"><defName>calm</defName></DisasterDef>
            <LiquidDef label="Tar" colour="#101010" healthPerSecond="-3" energyPerSecond="-4">
              <defName>tar</defName>HALF</LiquidDef>
            <LiquidDef label="Sap" colour="#20FF20"><defName>sap</defName></LiquidDef>
            <LiquidDef label="Glue" colour="#FFFFFF"><defName>glue</defName></LiquidDef>
            <MixerDef inputs="tar, sap" output="glue" vessels="syringe"><defName>stir</defName></MixerDef>""".replace("HALF", HALF_SPEED);

    @TempDir
    static Path folder;

    PowerDefsIT() {
        super(Feature.ABILITIES, Feature.MODIFIERS, Feature.ARTIFACTS, Feature.DISASTERS, Feature.LIQUIDS);
    }

    @Override
    Path mod() {
        return write("t", DEFS);
    }

    @Test
    void aTargetedAbilityActsOnItsTargetsAndAnotherOnItsUserWhoMustHaveTheEnergy() {
        Abilities abilities = game.service(Abilities.class);
        List<Entity> all = List.of(actor, game.spawn(TestGame.HAULER), game.spawn(TestGame.THING));
        actor.tag("hunter");
        abilities.enrol(actor);
        abilities.aim(actor, all.stream().map(entity -> new Nearby(entity, 1)).toList());
        actor.set(Common.HEALTH, 50);
        assertThat(Stream.of("zap", "mend", "mend")
                        .map(name -> abilities.click(actor, t(name)).done()))
                .containsExactly(true, true, false);
        assertThat(all)
                .extracting(PowerDefsIT::vitals)
                .containsExactly(List.of(60.0, 20.0, 10.0), List.of(100.0, 50.0, 10.0), List.of(70.0, 50.0, 5.0));
    }

    @Test
    void aModifierHasOpinionsAndATime() {
        Modifiers modifiers = game.service(Modifiers.class);
        modifiers.add(actor, t("curse"));
        assertThat(List.of(
                        modifiers.permits(actor, "dock", true),
                        modifiers.wins(actor, "sunk", false),
                        modifiers.wins(actor, "prize", true)))
                .containsExactly(false, true, false);
        assertThat(actor.get(Common.SPEED)).isEqualTo(5);
        game.play(2);
        assertThat(actor.get(Common.SPEED)).isEqualTo(10);
    }

    @Test
    void optionsFollowAnEditedDefUntilTheHostSetsThemAndGoWithIt() {
        OptionMenu options = game.service(OptionMenu.class);
        String def = "<ModifierDef label='Luck' chance='%d' amount='%d'><defName>luck</defName></ModifierDef>";
        game.install(write("edited", def.formatted(10, 1)));
        options.set("edited", "luck.amount", "7");
        options.settle();
        game.install(write("edited", def.formatted(20, 2)));
        assertThat(options.list("edited"))
                .extracting(OptionInfo::key, OptionInfo::value)
                .containsExactly(tuple("luck.chance", "20"), tuple("luck.amount", "7"));
        game.remove("edited");
        assertThat(options.mods()).containsExactly("dev.underway.modifiers", "t");
    }

    @Test
    void anArtifactsChangeGrowsWithItsStrengthAndNeverTurnsAStatRound() {
        Artifacts artifacts = game.service(Artifacts.class);
        Entity thing = game.spawn(TestGame.THING);
        artifacts.take(actor, t("anchor"), Tier.RARE);
        assertThat(List.of(actor.get(Common.SPEED), thing.get(Common.SPEED))).containsExactly(10.0, 6.0);
        artifacts.take(actor, t("anchor"), Tier.LEGENDARY);
        artifacts.discard(actor, t("anchor"));
        assertThat(thing.get(Common.SPEED)).isZero();
        assertThat(artifacts.held(actor))
                .containsExactly(new ArtifactInfo(
                        t("anchor"),
                        Tier.LEGENDARY,
                        ArtifactType.MAP,
                        "Great anchor (Legendary)",
                        "Heavy.",
                        Optional.of("iron"),
                        5,
                        false));
    }

    @Test
    void aDisasterHappensInItsDistrictsFloorsAndLevels() {
        Disasters disasters = game.service(Disasters.class);
        assertThat(List.of(
                        new Stage(1, 1, 4),
                        new Stage(2, 2, 4),
                        new Stage(2, 3, 3),
                        new Stage(1, 2, 2),
                        new Stage(2, 3, 4)))
                .extracting(stage -> disasters.pick(stage, true).isPresent())
                .containsExactly(false, false, false, true, true);
        disasters.start();
        game.play(60);
        assertThat(vitals(actor)).containsExactly(98.0, 49.0, 5.0);
        assertThat(disasters.travelAllowed()).isTrue();
    }

    @Test
    void aLiquidActsOnlyInABodyAndAMixerOnlyInItsVessels() {
        Liquids liquids = game.service(Liquids.class);
        Entity syringe = game.spawn(TestGame.THING);
        liquids.declare(actor, Vessel.BODY, 9);
        liquids.declare(syringe, Vessel.SYRINGE, 9);
        List<Entity> both = List.of(actor, syringe);
        both.forEach(entity -> List.of("tar", "sap").forEach(name -> liquids.fill(entity, t(name), 1)));
        game.play(60);
        assertThat(both)
                .extracting(PowerDefsIT::vitals)
                .containsExactly(List.of(97.0, 46.0, 5.0), List.of(100.0, 50.0, 10.0));
        assertThat(both).extracting(entity -> liquids.amount(entity, t("glue"))).containsExactly(0.0, 0.05);
    }

    @Test
    void whatWasInProgressGoesOnUnderARenamedModsIds() {
        game.install(write("old", DEFS));
        game.service(Abilities.class).give(actor, Id.of("old:zap"));
        game.service(Modifiers.class).add(actor, Id.of("old:curse"));
        game.service(Artifacts.class).take(actor, Id.of("old:anchor"), Tier.RARE);
        game.service(Disasters.class).choose(Id.of("old:leak"));
        game.service(Disasters.class).start();
        game.service(Liquids.class).declare(actor, Vessel.BODY, 1);
        game.service(Liquids.class).fill(actor, Id.of("old:tar"), 1);
        Data save = game.platform.save();
        game.remove("old");
        game.install(ModFolder.of("new", "1.0.0")
                .with("renames", "{'old:*': '*'}")
                .file("defs/all.xml", "<Defs>" + DEFS + "</Defs>")
                .writeTo(folder.resolve("new")));
        game.load(save);
        Entity loaded = game.again(actor);
        assertThat(List.of(loaded.get(Common.SPEED), game.spawn(TestGame.THING).get(Common.SPEED)))
                .containsExactly(1.25, 6.0);
        assertThat(game.service(Abilities.class).buttons(loaded))
                .extracting(AbilityButton::id, AbilityButton::placeholder)
                .containsExactly(tuple(Id.of("new:zap"), false));
        game.remove("new");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AbilityDef  | label='A' cooldown='1s' uses='1' usesPerRound='1' | both uses and usesPerRound
            AbilityDef  | label='A' cooldown='1s' uses='-1'                 | 0 or more
            ModifierDef | label='A' chance='101'                            | a chance from 0 to 100
            ModifierDef | label='A' allows='dock' forbids='dock'            | 'dock' in both allows and forbids
            ArtifactDef | label='A' lowest='rare' highest='common'          | is above its highest
            DisasterDef | label='A' kinds='a' exceptKinds='b'               | both kinds and exceptKinds
            LiquidDef   | label='A' colour='#1000000'                       | a colour of the form
            MixerDef    | inputs='a' output='b'                             | two or more different inputs
            MixerDef    | inputs='a, b' output='b'                          | none of which is its output
            """)
    void aDefThatMakesNoSenseIsRefusedWithTheCause(String type, String fields, String cause) {
        assertThat(game.refusal(write("bad", "<" + type + " " + fields + "><defName>x</defName></" + type + ">")))
                .contains("bad 1.0.0", cause);
    }

    private static Path write(String id, String defs) {
        return ModFolder.of(id, "1.0.0")
                .file("defs/all.xml", "<Defs>" + defs + "</Defs>")
                .writeTo(folder.resolve(id));
    }

    private static List<Double> vitals(Entity entity) {
        return List.of(entity.get(Common.HEALTH), entity.get(Common.ENERGY), entity.get(Common.SPEED));
    }
}
