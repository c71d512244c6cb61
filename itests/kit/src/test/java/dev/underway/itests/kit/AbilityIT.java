package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.Registration;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.Key;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.AbilityUsed;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.kit.ability.Nearby;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of ability buttons. */
class AbilityIT extends SharedGameTest {
    private Abilities abilities;

    AbilityIT() {
        super(Feature.ABILITIES);
    }

    @Override
    Path mod() {
        return Source.mod("t", 1, family("""
                ability(AbilitySpec.of("plain", "Plain", Ticks.of(10))),
                ability(AbilitySpec.of("dressed", "Dressed", Ticks.of(10)).description("Neat.").icon("tie").place("left")
                        .key("Shift+Q").roles("medic", "scout").firstCooldown(Ticks.of(3)).priority(1)),
                loud(ready("cloak").effect(Ticks.of(5))), loud(ready("dash").effect(Ticks.of(5)).cancellable(true)),
                loud(ready("flare").uses(2)), loud(ready("horn").usesPerRound(1)), loud(ready("dud").uses(0)),
                loud(ready("poke").targets(1, 5)), loud(ready("net").targets(2, 5).outline(0xFF0000).effect(Ticks.of(5)))""", """
                AbilitySpec ready(String id) {
                    return AbilitySpec.of(id, id, Ticks.of(10)).firstCooldown(Ticks.NONE).roles("nobody");
                }
                Ability loud(AbilitySpec spec) {
                    return new Ability() {
                        public AbilitySpec spec() { return spec; }
                        public boolean lit(HeldAbility held) { return !tagged(held, "dim") && Ability.super.lit(held); }
                        public boolean clickable(HeldAbility held) { return !tagged(held, "jammed"); }
                        public boolean paused(HeldAbility held) { return tagged(held, "docked"); }
                        public boolean validTarget(HeldAbility held, Entity other) { return !other.tags().contains("friend"); }
                        public void clicked(HeldAbility held) { say("clicked"); }
                        public void effect(HeldAbility held, Stint effect) { effect.modify(stats -> stats.plus(SPEED, 1)); }
                        public void effectEnded(HeldAbility held) { say("ended"); }
                        public void lost(HeldAbility held, Stint user) { if (user.cause() == Cause.PLAY) say("lost"); }
                    };
                }
                boolean tagged(HeldAbility held, String tag) { return held.user().tags().contains(tag); }"""));
    }

    @BeforeEach
    void findService() {
        abilities = game.service(Abilities.class);
    }

    @Test
    void aButtonHasANameAnIconAPlaceAndAKey() {
        hold("dressed");
        assertThat(button("dressed"))
                .extracting(
                        AbilityButton::name,
                        AbilityButton::description,
                        AbilityButton::icon,
                        AbilityButton::place,
                        AbilityButton::key)
                .containsExactly("Dressed", "Neat.", Optional.of("tie"), "left", Key.of("Shift+Q"));
    }

    @Test
    void anEnrolledEntityHasTheAbilitiesOfItsRolesAndThoseItWasGiven() {
        abilities.enrol(actor);
        assertThat(names()).containsExactly("plain");
        actor.tag("medic");
        hold("flare");
        abilities.enrol(actor);
        assertThat(names()).containsExactly("dressed", "flare", "plain");
        actor.untag("medic");
        abilities.enrol(actor);
        assertThat(names()).containsExactly("flare", "plain");
    }

    @Test
    void aLaterModsAbilityAppearsAndAFailedOneLeavesNoPlaceholder() {
        abilities.enrol(actor);
        Data before = game.platform.save();
        Path late = Source.mod("late", 1, Source.component("Late", "Ability", """
                public AbilitySpec spec() { return AbilitySpec.of("late", "Late", Ticks.NONE); }
                public void gained(HeldAbility held, Stint user) { say("gained"); }"""));
        game.failWhen(said -> true);
        assertThat(game.refusal(late)).contains("told to fail at gained");
        assertThat(names()).containsExactly("plain");

        game.failWhen(said -> false);
        game.install(late);
        assertThat(names()).containsExactly("late", "plain");
        game.load(before);
        actor = game.again(actor);
        assertThat(names()).as("in a save from before the mod").containsExactly("late", "plain");

        game.remove("late");
        assertThat(abilities.buttons(actor))
                .extracting(AbilityButton::name, AbilityButton::placeholder)
                .containsExactly(tuple("Plain", false), tuple("Late", true));
    }

    @Test
    void theFirstCooldownIsTheCooldownUnlessItIsGiven() {
        assertThat(List.of(hold("plain").timer(), hold("dressed").timer())).containsExactly(10L, 3L);
        game.play(2);
        assertThat(click("dressed").why()).isEqualTo("Dressed is not ready.");
        game.play(1);
        assertThat(click("dressed")).isEqualTo(Result.DONE);
        assertThat(List.of(button("dressed").cooldown(), button("dressed").cooldownTotal()))
                .containsExactly(10L, 10L);
    }

    @Test
    void aClickSpendsAUseThenRunsTheHookThenStartsTheCooldown() {
        HeldAbility flare = hold("flare");
        game.inside("clicked", () -> {
            assertThat(flare.uses()).hasValue(1);
            assertThat(flare.timer()).isZero();
            assertThat(click("flare").why()).isEqualTo("flare is in use.");
        });
        click("flare");
        assertThat(flare.timer()).isEqualTo(10);
        assertThat(flare.inEffect()).isFalse();
    }

    @Test
    void anEffectLastsItsTimeAndThenTheEndHookRunsAndTheCooldownStarts() {
        hold("cloak");
        click("cloak");
        game.play(4);
        assertThat(List.of(button("cloak").effect(), button("cloak").cooldown()))
                .containsExactly(1L, 0L);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(11);
        assertThat(game.heard()).containsExactly("clicked");
        game.play(1);
        assertThat(List.of(button("cloak").effect(), button("cloak").cooldown()))
                .containsExactly(0L, 10L);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
        assertThat(game.heard()).containsExactly("ended");
    }

    @Test
    void onlyACancellableEffectEndsOnASecondClick() {
        HeldAbility cloak = hold("cloak");
        HeldAbility dash = hold("dash");
        click("cloak");
        click("dash");
        assertThat(click("cloak").done()).isFalse();
        assertThat(click("dash").done()).isTrue();
        assertThat(List.of(cloak.inEffect(), dash.inEffect())).containsExactly(true, false);
        assertThat(dash.timer()).isEqualTo(10);
        assertThat(game.heard()).containsExactly("clicked", "clicked", "ended");
    }

    @Test
    void unlimitedAndNoneLeftAreDifferentValues() {
        assertThat(hold("cloak").uses()).isEmpty();
        HeldAbility dud = hold("dud");
        assertThat(dud.uses()).hasValue(0);
        assertThat(click("dud").why()).isEqualTo("dud has no uses left.");
        assertThat(button("dud").lit()).isFalse();
        dud.uses(OptionalInt.empty());
        assertThat(click("dud").done()).isTrue();
        assertThat(button("dud").uses()).isEmpty();
    }

    @Test
    void usesArePerGameUnlessTheyArePerRound() {
        HeldAbility flare = hold("flare");
        HeldAbility horn = hold("horn");
        click("flare");
        click("horn");
        assertThat(horn.uses()).hasValue(0);
        abilities.endRound();
        assertThat(List.of(flare.uses(), horn.uses())).containsOnly(OptionalInt.of(1));
    }

    @Test
    void litAndClickableAreSeparateTests() {
        hold("flare");
        actor.tag("jammed");
        assertThat(List.of(
                        button("flare").lit(),
                        button("flare").clickable(),
                        click("flare").done()))
                .containsExactly(true, false, false);
        actor.untag("jammed");
        actor.tag("dim");
        assertThat(List.of(
                        button("flare").lit(),
                        button("flare").clickable(),
                        click("flare").done()))
                .containsExactly(false, true, true);
    }

    @Test
    void theTimerUsesNameAndIconCanBeChangedAndAreSaved() {
        HeldAbility flare = hold("flare");
        flare.timer(Ticks.of(40));
        flare.uses(OptionalInt.of(7));
        flare.rename("Star shell");
        flare.icon("star");
        game.saveAndLoad();
        actor = game.again(actor);
        assertThat(button("flare"))
                .extracting(AbilityButton::cooldown, AbilityButton::uses, AbilityButton::name, AbilityButton::icon)
                .containsExactly(40L, OptionalInt.of(7), "Star shell", Optional.of("star"));
    }

    @Test
    void anEffectWhoseTimeIsSetToNoneEndsOnTheNextTick() {
        HeldAbility cloak = hold("cloak");
        click("cloak");
        cloak.timer(Ticks.NONE);
        assertThat(cloak.inEffect()).isTrue();
        game.play(1);
        assertThat(cloak.inEffect()).isFalse();
    }

    @Test
    void aPausedTimerStandsStill() {
        HeldAbility plain = hold("plain");
        game.play(2);
        plain.pause(true);
        game.play(30);
        assertThat(button("plain"))
                .extracting(AbilityButton::cooldown, AbilityButton::paused)
                .containsExactly(8L, true);
        plain.pause(false);
        game.play(3);
        assertThat(plain.timer()).isEqualTo(5);
    }

    @Test
    void aConditionPausesTheTimerForExactlyTheTicksOnWhichItHolds() {
        HeldAbility cloak = hold("cloak");
        click("cloak");
        for (int left = 5; left > 0; left--) {
            actor.tag("docked");
            game.play(7);
            assertThat(button("cloak"))
                    .extracting(AbilityButton::effect, AbilityButton::paused)
                    .containsExactly((long) left, true);
            actor.untag("docked");
            game.play(1);
        }
        assertThat(cloak.inEffect()).isFalse();
        assertThat(cloak.timer()).isEqualTo(10);
    }

    @Test
    void aRoundsEndEndsTheEffectAndResetsTheTimer() {
        HeldAbility cloak = hold("cloak");
        HeldAbility plain = hold("plain");
        game.play(6);
        click("cloak");
        abilities.endRound();
        assertThat(List.of(cloak.timer(), plain.timer())).containsOnly(10L);
        assertThat(game.heard()).containsExactly("clicked", "ended");
    }

    @Test
    void aTargetedAbilityTakesTheNearestValidTargetsWithinItsDistance() {
        hold("poke");
        hold("net");
        Nearby far = near(5.1);
        abilities.aim(actor, List.of(far, new Nearby(actor, 0)));
        assertThat(click("poke").why()).isEqualTo("poke has no target within reach.");
        assertThat(button("poke").lit()).isFalse();

        List<Nearby> others = List.of(near(5), far, near(1), near(3), near(2));
        others.get(2).entity().tag("friend");
        abilities.aim(actor, others);
        assertThat(button("poke").targets()).containsExactly(others.get(4).entity());
        assertThat(button("net").targets())
                .containsExactly(others.get(4).entity(), others.get(3).entity());
        others.get(4).entity().remove();
        assertThat(button("net").targets())
                .containsExactly(others.get(3).entity(), others.get(0).entity());
    }

    @Test
    void theOutlineFollowsTheTargetsAndStaysOnThoseStruckForTheEffect() {
        hold("net");
        Nearby struck = near(1);
        Nearby next = near(1);
        List<AbilityUsed> used = new ArrayList<>();
        Registration listener = game.platform.game().on(AbilityUsed.class, used::add);
        abilities.aim(actor, List.of(struck));
        click("net");
        listener.cancel();
        assertThat(used).containsExactly(new AbilityUsed(actor, t("net"), List.of(struck.entity())));

        game.saveAndLoad();
        actor = game.again(actor);
        abilities.aim(actor, List.of(new Nearby(game.again(next.entity()), 1)));
        assertThat(button("net").outline()).isEqualTo(0xFF0000);
        assertThat(button("net").targets()).containsExactly(game.again(struck.entity()));
        game.play(5);
        assertThat(button("net").targets()).containsExactly(game.again(next.entity()));
    }

    @Test
    void anEffectEndsWhenItsUserIsRemovedAlsoFromInsideTheClick() {
        hold("cloak");
        hold("dash");
        click("cloak");
        game.inside("clicked", actor::remove);
        click("dash");
        game.play(20);
        assertThat(game.heard()).containsExactly("clicked", "clicked", "ended", "lost", "lost");
        assertThat(game.platform.entities().all()).isEmpty();
    }

    @Test
    void anAbilityThatIsMovedToAnotherUserKeepsItsUsesAndItsTimer() {
        hold("flare");
        click("flare");
        game.play(4);
        Entity other = game.spawn(TestGame.SCOUT);
        actor.children().get(0).parent(other);
        assertThat(abilities.buttons(actor)).isEmpty();
        HeldAbility moved = abilities.find(other, t("flare")).orElseThrow();
        assertThat(List.of(moved.user(), moved.timer(), moved.uses())).containsExactly(other, 6L, OptionalInt.of(1));
    }

    @Test
    void whatCannotBeGivenOrClickedIsRefusedWithTheReason() {
        assertThat(abilities.give(actor, t("absent")).why()).isEqualTo("No running mod provides an ability t:absent.");
        assertThat(click("plain").why()).endsWith("has no ability t:plain.");
        actor.remove();
        assertThat(abilities.give(actor, t("plain")).why()).endsWith("has been removed.");
    }

    private HeldAbility hold(String name) {
        assertThat(abilities.give(actor, t(name))).isEqualTo(Result.DONE);
        return abilities.find(actor, t(name)).orElseThrow();
    }

    private Result click(String name) {
        return abilities.click(actor, t(name));
    }

    private AbilityButton button(String name) {
        return abilities.buttons(actor).stream()
                .filter(button -> button.id().equals(t(name)))
                .findFirst()
                .orElseThrow();
    }

    private List<String> names() {
        return abilities.buttons(actor).stream()
                .map(button -> button.id().name())
                .toList();
    }

    private Nearby near(double distance) {
        return new Nearby(game.spawn(TestGame.THING), distance);
    }
}
