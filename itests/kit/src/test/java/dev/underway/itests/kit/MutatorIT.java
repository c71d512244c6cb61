package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.mutator.Applied;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Lifetime;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.mutator.Reach;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How mutators change stats, stack, end and spread. */
class MutatorIT extends KitTest {
    private static final Id PLAIN = Id.of("buffs:plain");
    private static final Id STACK = Id.of("buffs:stack");
    private static final Id TWICE = Id.of("buffs:twice");
    private static final Id CURSE = Id.of("buffs:curse");
    private static final Id BRIEF = Id.of("buffs:brief");
    private static final String ADD_ONE = "soFar.plus(SPEED, 1)";

    private Mutators mutators;
    private Entity sub;

    MutatorIT() {
        super(Feature.MUTATORS);
    }

    private static String mutator(String name, String spec, String result) {
        return Source.component(name, "StatMutator<NoData>", """
                public MutatorSpec<NoData> spec() { return MutatorSpec.of("$NAME")$SPEC; }
                public Stats mutate(Stats base, Stats soFar, NoData none) { say("$NAME"); return $RESULT; }
                """.replace("$NAME", name.toLowerCase(Locale.ROOT))
                .replace("$SPEC", spec)
                .replace("$RESULT", result));
    }

    private static Path buffs() {
        return Source.mod(
                "buffs",
                1,
                mutator("Plain", "", ADD_ONE),
                mutator("Stack", ".unique(false).icon(\"s.svg\", \"Stack\")", "soFar.plus(SPEED, base.get(SPEED) / 2)"),
                mutator("Twice", ".priority(5)", "soFar.times(SPEED, 2)"),
                mutator("Curse", ".absorbable(false).saved(true).priority(-5)", "soFar.times(SPEED, 0.5)"),
                mutator("Brief", ".lasts(Ticks.of(5))", ADD_ONE));
    }

    @BeforeEach
    void launch() {
        game.install(buffs());
        mutators = game.mutators();
        sub = game.spawn(TestGame.SCOUT);
    }

    @Test
    void aMutatorGetsTheBaseAndTheModelSoFar() {
        mutators.apply(sub, TWICE);
        mutators.apply(sub, STACK);

        assertThat(sub.get(Sub.SPEED)).isEqualTo(10 * 2 + 10 / 2);
    }

    @Test
    void higherPriorityRunsFirstWhateverTheOrderOfApplying() {
        List.of(CURSE, PLAIN, TWICE).forEach(id -> mutators.apply(sub, id));

        assertThat(sub.get(Sub.SPEED)).isEqualTo(10.5);
        assertThat(game.heard()).containsExactly("twice", "plain", "curse");
    }

    @Test
    void mutatorsRunAfterOtherLayersOfDefaultOrder() {
        mutators.apply(sub, TWICE);
        game.platform.game().layer(sub.stats(), (base, soFar) -> soFar.plus(Sub.SPEED, 3));

        assertThat(sub.get(Sub.SPEED)).isEqualTo(26);
    }

    @Test
    void theModelIsRebuiltWhenTheBaseOrTheMutatorsChangeAndNotOnEachRead() {
        mutators.apply(sub, PLAIN);
        for (int read = 0; read < 3; read++) {
            assertThat(sub.get(Sub.SPEED)).isEqualTo(11);
            game.play(1);
        }
        assertThat(game.heard()).containsExactly("plain");

        sub.stats().base(Stats.NONE.with(Sub.SPEED, 20));
        assertThat(sub.get(Sub.SPEED)).isEqualTo(21);
        assertThat(mutators.remove(sub, PLAIN)).isEqualTo(1);
        assertThat(sub.stats().value()).isEqualTo(sub.stats().base());
    }

    @Test
    void byDefaultItIsUniqueAndApplyingItAgainStartsItsTimeAgain() {
        mutators.apply(sub, BRIEF);
        game.play(3);

        mutators.apply(sub, BRIEF);
        game.play(4);

        assertThat(mutators.on(sub)).hasSize(1);
        assertThat(sub.get(Sub.SPEED)).isEqualTo(11);
    }

    @Test
    void oneThatIsNotUniqueStacksAndItsIconCountsTheStacks() {
        mutators.apply(sub, PLAIN);
        mutators.apply(sub, Application.of(STACK).lasts(Ticks.of(9)));
        mutators.apply(sub, Application.of(STACK).lasts(Ticks.of(2)));
        MutatorSpec.Icon icon = new MutatorSpec.Icon("s.svg", "Stack");

        assertThat(sub.get(Sub.SPEED)).isEqualTo(21);
        assertThat(mutators.buffs(sub)).containsExactly(new Buff(STACK, icon, 2, Lifetime.of(Ticks.of(9)), false));
        game.play(2);
        assertThat(mutators.buffs(sub)).containsExactly(new Buff(STACK, icon, 1, Lifetime.of(Ticks.of(7)), false));
    }

    @Test
    void absorbingStripsAllButThoseThatCannotBeAbsorbed() {
        List.of(PLAIN, CURSE, STACK, STACK).forEach(id -> mutators.apply(sub, id));

        assertThat(mutators.absorb(sub)).containsExactly(PLAIN, STACK, STACK);

        assertThat(sub.get(Sub.SPEED)).isEqualTo(5);
    }

    @Test
    void aPlaceholderIsNotAbsorbedAndCountsNoRoundsButCanBeRemoved() {
        mutators.apply(sub, Application.of(PLAIN).lasts(Lifetime.rounds(1)));
        mutators.apply(sub, TWICE);
        game.remove("buffs");

        assertThat(mutators.absorb(sub)).isEmpty();
        mutators.endRound();
        mutators.remove(sub, TWICE);

        game.install(buffs());
        assertThat(sub.get(Sub.SPEED)).isEqualTo(11);
    }

    @Test
    void onlyThoseThatSaySoAreSaved() {
        mutators.apply(sub, PLAIN);
        mutators.apply(sub, CURSE);

        Data save = game.platform.save();
        assertThat(mutators.on(sub)).as("saving takes nothing away").hasSize(2);
        game.load(save);

        assertThat(mutators.on(game.again(sub))).extracting(Applied::mutator).containsExactly(CURSE);
    }

    @Test
    void oneThatHasEndedIsNotInTheNextSave() {
        mutators.apply(sub, CURSE);
        game.platform.save();
        mutators.remove(sub, CURSE);

        game.saveAndLoad();

        assertThat(mutators.on(game.again(sub))).isEmpty();
    }

    @Test
    void itLastsForExactlyItsTicksAndRoundsDoNotCount() {
        mutators.apply(sub, BRIEF);
        Applied applied = mutators.on(sub).get(0);

        game.play(4);
        mutators.endRound();
        assertThat(applied.remaining()).contains(Lifetime.of(Ticks.of(1)));
        game.play(1);

        assertThat(applied.remaining()).isEmpty();
        assertThat(sub.get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void eachApplicationEndsOnItsOwnTickWhateverTheOrderOfApplyingAndAcrossAnAbsence() {
        for (int ticks : new int[] {3, 1, 4, 3, 2}) {
            mutators.apply(sub, Application.of(STACK).lasts(Ticks.of(ticks)));
        }
        mutators.on(sub).get(4).remove();
        game.remove("buffs");
        game.play(9);
        game.install(buffs());

        for (int left : new int[] {3, 3, 1, 0}) {
            game.play(1);
            assertThat(mutators.on(sub)).hasSize(left);
        }
    }

    @Test
    void itLastsForExactlyItsRoundsAndTicksDoNotCount() {
        mutators.apply(sub, Application.of(BRIEF).lasts(Lifetime.rounds(2)));

        game.play(20);
        mutators.endRound();
        assertThat(mutators.has(sub, BRIEF)).isTrue();
        mutators.endRound();

        assertThat(mutators.has(sub, BRIEF)).isFalse();
    }

    @Test
    void byDefaultItLastsForGood() {
        mutators.apply(sub, PLAIN);
        mutators.apply(sub, Application.of(TWICE).lasts(Ticks.of(Long.MAX_VALUE)));

        game.play(1000);
        mutators.endRound();

        assertThat(mutators.on(sub, PLAIN).get(0).remaining()).contains(Lifetime.FOR_GOOD);
        assertThat(sub.get(Sub.SPEED)).isEqualTo(21);
    }

    @Test
    void byDefaultItReachesNoChild() {
        Entity turret = child(sub);

        mutators.apply(sub, PLAIN);

        assertThat(speeds(sub, turret, child(sub))).containsExactly(11.0, 10.0, 10.0);
    }

    @Test
    void appliedWithChildrenEachThatIsThereGetsOneOfItsOwn() {
        Entity turret = child(sub);
        Entity gun = child(turret);

        mutators.apply(sub, Application.of(PLAIN).reach(Reach.WITH_CHILDREN));
        mutators.remove(turret, PLAIN);
        gun.parent(null);

        assertThat(speeds(sub, turret, gun, child(sub))).containsExactly(11.0, 10.0, 11.0, 10.0);
    }

    @Test
    void anInheritedOneActsOnWhateverIsUnderTheParentForAsLongAsTheParentHasIt() {
        Entity turret = child(sub);
        Entity stray = game.spawn(TestGame.THING);
        Entity limpet = child(stray);
        mutators.apply(sub, Application.of(BRIEF).reach(Reach.INHERITED));
        Entity gun = child(turret);
        assertThat(speeds(sub, turret, gun, limpet)).containsExactly(11.0, 11.0, 11.0, 10.0);
        assertThat(mutators.on(gun)).extracting(Applied::entity).containsExactly(sub);
        assertThat(mutators.absorb(gun)).isEmpty();

        turret.parent(null);
        stray.parent(sub);
        assertThat(speeds(sub, turret, gun, limpet)).containsExactly(11.0, 10.0, 10.0, 11.0);

        game.play(5);
        assertThat(speeds(sub, limpet)).containsExactly(10.0, 10.0);
    }

    @Test
    void aUniqueOneActsOnceOnAChildThatBothHasAndInheritsIt() {
        Entity turret = child(sub);
        mutators.apply(turret, PLAIN);
        mutators.apply(sub, Application.of(PLAIN).reach(Reach.INHERITED));
        assertThat(turret.get(Sub.SPEED)).isEqualTo(11);

        mutators.remove(turret, PLAIN);

        assertThat(turret.get(Sub.SPEED)).isEqualTo(11);
    }

    @Test
    void inheritanceSurvivesASave() {
        Entity turret = child(sub);
        mutators.apply(sub, Application.of(CURSE).reach(Reach.INHERITED));

        game.saveAndLoad();

        assertThat(speeds(game.again(turret), child(game.again(sub)))).containsExactly(5.0, 5.0);
    }

    @Test
    void oneApplicationCanBeRemovedFromAStack() {
        mutators.apply(sub, STACK);
        mutators.apply(sub, STACK);
        Applied first = mutators.on(sub, STACK).get(0);

        first.remove();
        first.remove();

        assertThat(sub.get(Sub.SPEED)).isEqualTo(15);
    }

    @Test
    void aMutatorMayAddAndRemoveMutatorsWhileTheModelIsRebuilt() {
        mutators.apply(sub, TWICE);
        mutators.apply(sub, PLAIN);
        game.inside("twice", () -> {
            mutators.remove(sub, PLAIN);
            mutators.apply(sub, STACK);
        });

        sub.get(Sub.SPEED);

        assertThat(sub.get(Sub.SPEED)).isEqualTo(25);
    }

    @Test
    void anUnknownIdAndARemovedEntityAreRefusedInWords() {
        assertThat(mutators.apply(sub, Id.of("buffs:plane")).why()).contains("No running mod", "buffs:plane");
        sub.remove();
        assertThat(mutators.apply(sub, PLAIN).why()).contains("has been removed");
    }

    private Entity child(Entity parent) {
        return game.platform.entities().adopt(TestGame.THING, null, parent);
    }

    private static List<Double> speeds(Entity... entities) {
        return Stream.of(entities).map(entity -> entity.get(Sub.SPEED)).toList();
    }
}
