package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.ModState;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.liquid.Contents;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Mixture;
import dev.underway.kit.liquid.Portion;
import dev.underway.kit.liquid.Vessel;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of liquids, containers and mixers. */
class LiquidIT extends SharedGameTest {
    private Liquids liquids;

    LiquidIT() {
        super(Feature.LIQUIDS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t",
                1,
                family("""
                plain("red"), plain("blue"), plain("purple"), plain("oil"), plain("salt"), plain("lye"), plain("soap"),
                mixer(MixerSpec.of("dye", "purple", "red", "blue"))""", "Liquid plain(String id) { return liquid(LiquidSpec.of(id, id, 0)); }"),
                Source.component("Tonic", "Liquid", """
                public LiquidSpec spec() { return LiquidSpec.of("tonic", "Tonic", 0x00FF7F).wearsOff(0.75); }
                public void entered(Stint container) { say("entered"); }
                public void enteredBody(Stint body) { say("in a body"); body.modify(stats -> stats.plus(SPEED, 1)); }
                public void left(Stint container) { if (container.cause() != Cause.LOAD) say("left"); }
                public void eachSecond(Entity container, Vessel vessel, double amount) { say(vessel, amount); }"""),
                Source.component("Boil", "Mixer", """
                public MixerSpec spec() { return MixerSpec.of("boil", "soap", "oil", "salt", "lye").rate(0.9); }
                public boolean mixesIn(Entity container, Vessel vessel) { return vessel == Vessel.PLAIN && container.tags().contains("hot"); }"""));
    }

    @BeforeEach
    void findService() {
        liquids = game.service(Liquids.class);
    }

    @Test
    void aLiquidHasANameAndAColour() {
        assertThat(liquids.all()).contains(new Portion(t("tonic"), "Tonic", 0x00FF7F, 0, false));
        assertThat(liquids.contents(vessel(Vessel.PLAIN, 2, "tonic")))
                .contains(new Contents(
                        Vessel.PLAIN, 10, 2, List.of(new Portion(t("tonic"), "Tonic", 0x00FF7F, 2, false))));
    }

    @Test
    void itsHooksRunWhenTheFirstOfItEntersAndTheLastOfItLeaves() {
        Entity flask = vessel(Vessel.PLAIN, 1, "tonic");
        liquids.fill(flask, t("tonic"), 1);
        liquids.drain(flask, 1.5);
        assertThat(game.heard()).containsExactly("entered");
        liquids.drain(flask, 1.5);
        assertThat(game.heard()).containsExactly("left");
    }

    @Test
    void aSyringeInjectsIntoALivingBodyWhichHasAHookOfItsOwn() {
        Entity syringe = vessel(Vessel.SYRINGE, 1, "tonic");
        Entity body = vessel(Vessel.BODY, 0);
        assertThat(liquids.inject(syringe, body, 5)).isEqualTo(Result.DONE);
        assertThat(game.heard()).containsExactly("entered", "left", "entered", "in a body");
        assertThat(liquids.amount(body, t("tonic"))).isEqualTo(1);
        assertThat(body.get(Sub.SPEED)).isEqualTo(11);
    }

    @Test
    void onlyASyringeInjectsAndOnlyIntoABody() {
        Entity flask = vessel(Vessel.PLAIN, 1, "red");
        Entity body = vessel(Vessel.BODY, 0);
        assertThat(liquids.inject(flask, body, 1).why()).isEqualTo("Only a syringe injects.");
        assertThat(liquids.pour(flask, body, 1).why()).isEqualTo("A living body takes liquid only from a syringe.");
        assertThat(liquids.inject(vessel(Vessel.SYRINGE, 1, "red"), flask, 1).why())
                .isEqualTo("Only a living body can be injected.");
    }

    @Test
    void itActsOnceASecondInEachContainerAndWearsOffOnlyInABody() {
        vessel(Vessel.PLAIN, 1, "tonic");
        Entity body = vessel(Vessel.BODY, 1, "tonic");
        game.heard();
        game.play(180);
        assertThat(game.heard())
                .containsExactly("PLAIN 1.0", "BODY 1.0", "PLAIN 1.0", "BODY 0.25", "left", "PLAIN 1.0");
        assertThat(body.get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void pouringMovesEachLiquidByItsShareAndAsMuchAsFits() {
        Entity from = vessel(Vessel.PLAIN, 2, "oil", "salt", "salt", "salt");
        Entity to = vessel(Vessel.SYRINGE, 8, "red");
        liquids.pour(from, to, 5);
        assertThat(amounts(from)).containsExactly(tuple("oil", 1.5), tuple("salt", 4.5));
        assertThat(amounts(to)).containsExactly(tuple("red", 8.0), tuple("oil", 0.5), tuple("salt", 1.5));
        assertThat(liquids.pour(from, to, 1).why()).isEqualTo("There is no room for more.");
    }

    @Test
    void aMixerTurnsTwoLiquidsIntoAnotherAtFiveHundredthsOfAUnitASecond() {
        Entity flask = vessel(Vessel.PLAIN, 1, "red", "blue");
        game.play(120);
        assertThat(amounts(flask)).containsExactly(tuple("red", 0.95), tuple("blue", 0.95), tuple("purple", 0.1));
    }

    @Test
    void aMixerOfThreeWorksAtItsRateWhereItsFilterPassesUntilAnInputRunsOut() {
        Entity pot = vessel(Vessel.PLAIN, 0.5, "oil", "salt", "lye", "lye");
        game.play(60);
        assertThat(liquids.amount(pot, t("soap"))).isZero();
        pot.tag("hot");
        game.play(60);
        assertThat(liquids.amount(pot, t("soap"))).isEqualTo(0.9);
        game.play(120);
        assertThat(amounts(pot)).containsExactly(tuple("lye", 0.5), tuple("soap", 1.5));
    }

    @Test
    void volumeIsConservedThroughAnyPouringAndMixing() {
        List<Entity> flasks = List.of(
                vessel(Vessel.PLAIN, 1.234567, "red", "oil", "blue"),
                vessel(Vessel.PLAIN, 2.000001, "salt", "lye", "oil"),
                vessel(Vessel.SYRINGE, 0));
        flasks.forEach(flask -> flask.tag("hot"));
        Random random = new Random(5);
        for (int turn = 0; turn < 1000; turn++) {
            liquids.pour(
                    flasks.get(random.nextInt(3)), flasks.get(random.nextInt(3)), Math.pow(random.nextDouble(), 4) * 9);
            game.play(7);
            assertThat(flasks.stream()
                            .mapToLong(flask -> Math.round(
                                    liquids.contents(flask).orElseThrow().volume() * 1e6))
                            .sum())
                    .isEqualTo(9_703_704);
        }
        assertThat(flasks.stream()
                        .mapToDouble(flask -> liquids.amount(flask, t("soap")))
                        .sum())
                .isGreaterThan(5);
    }

    @Test
    void mixersAndLiquidsMayArriveInAnyOrder() {
        Entity flask = vessel(Vessel.PLAIN, 1, "red", "oil");
        Mixture mixture = new Mixture(Id.of("brewer:brew"), List.of(t("red"), t("oil")), Id.of("paint:paint"));
        game.install(brewer(1, "0.2"));
        game.play(60);
        assertThat(amounts(flask)).hasSize(2);
        assertThat(liquids.mixtures()).doesNotContain(mixture);
        game.install(paint());
        game.play(60);
        assertThat(amounts(flask)).contains(tuple("paint", 0.2));
        assertThat(liquids.mixtures()).contains(mixture);
        game.remove("paint");
        game.play(60);
        assertThat(liquids.contents(flask).orElseThrow().portions())
                .contains(new Portion(Id.of("paint:paint"), "Paint", 7, 0.2, true));
        game.remove("brewer");
    }

    @Test
    void aMixerIsSwappedInMidMixAndOneThatKeepsThrowingIsSuspended() {
        Entity flask = vessel(Vessel.PLAIN, 4, "red", "oil");
        game.install(paint(), brewer(1, "0.2"));
        game.play(90);
        game.install(brewer(2, "0.4"));
        assertThat(game.refusal(brewer(3, "0"))).contains("brewer 3.0.0", "a rate of at least 0.001");
        game.play(150);
        assertThat(amounts(flask)).contains(tuple("paint", 1.4));
        assertThat(game.platform.mods().leaks()).isEmpty();
        game.failWhen(said -> true);
        for (int more = 0; more < 20; more++) {
            vessel(Vessel.PLAIN, 1, "red", "oil");
        }
        game.play(60);
        game.failWhen(said -> false);
        assertThat(game.settled("brewer").state()).isEqualTo(ModState.SUSPENDED);
        assertThat(amounts(flask)).contains(tuple("paint", 1.4));
        List.of("brewer", "paint").forEach(game::remove);
    }

    @Test
    void aContainerThatIsDeclaredAgainKeepsWhatItHoldsIfThatFits() {
        Entity flask = vessel(Vessel.PLAIN, 3, "tonic");
        assertThat(liquids.declare(flask, Vessel.BODY, 2).why())
                .isEqualTo("It holds 3.0 units, which would not fit in 2.0.");
        liquids.declare(flask, Vessel.PLAIN, 3);
        liquids.declare(flask, Vessel.BODY, 3);
        assertThat(game.heard()).containsExactly("entered", "left", "entered", "in a body");
        assertThat(amounts(flask)).containsExactly(tuple("tonic", 3.0));
    }

    @Test
    void amountsAndCapacitiesThatMakeNoSenseAreRefusedAndTheLargestAreExact() {
        Entity flask = vessel(Vessel.PLAIN, 0);
        for (double wrong : new double[] {0, -1, Double.NaN}) {
            assertThat(liquids.fill(flask, t("red"), wrong).why()).startsWith("An amount is at least");
            assertThat(liquids.declare(flask, Vessel.PLAIN, wrong).why()).startsWith("A container holds from");
        }
        assertThat(liquids.declare(flask, Vessel.PLAIN, 2 * Liquids.MAX_CAPACITY)
                        .done())
                .isFalse();
        assertThat(liquids.fill(actor, t("red"), 1).why()).endsWith("is no container.");
        liquids.declare(flask, Vessel.PLAIN, Liquids.MAX_CAPACITY);
        liquids.fill(flask, t("oil"), 2);
        liquids.fill(flask, t("red"), Double.POSITIVE_INFINITY);
        liquids.drain(flask, Liquids.MAX_CAPACITY / 2);
        assertThat(amounts(flask)).containsExactly(tuple("oil", 1.0), tuple("red", Liquids.MAX_CAPACITY / 2 - 1));
    }

    private static Path paint() {
        return Source.mod(
                "paint",
                1,
                Source.component(
                        "Paint",
                        "Liquid",
                        "public LiquidSpec spec() { return LiquidSpec.of(\"paint\", \"Paint\", 7); }"));
    }

    private static Path brewer(int version, String rate) {
        return Source.mod("brewer", version, Source.component("Brew", "Mixer", """
                public MixerSpec spec() { return MixerSpec.of("brew", "paint:paint", "t:red", "t:oil").rate(%s); }
                public boolean mixesIn(Entity container, Vessel vessel) { say("asked"); return true; }""".formatted(rate)));
    }

    /** A container for 10 units, with this much of each liquid. */
    private Entity vessel(Vessel vessel, double amount, String... names) {
        Entity entity = game.spawn(TestGame.THING);
        liquids.declare(entity, vessel, 10);
        Stream.of(names)
                .forEach(name ->
                        assertThat(liquids.fill(entity, t(name), amount)).isEqualTo(Result.DONE));
        return entity;
    }

    private List<Tuple> amounts(Entity container) {
        return liquids.contents(container).orElseThrow().portions().stream()
                .map(portion -> tuple(portion.liquid().name(), portion.amount()))
                .toList();
    }
}
