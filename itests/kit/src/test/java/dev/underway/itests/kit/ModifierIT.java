package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Order;
import dev.underway.api.Registration;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.ModifierInfo;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.Modifiers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of modifiers, but for dealing. */
class ModifierIT extends SharedGameTest {
    private final List<ModifierRelay> relays = new ArrayList<>();
    private Modifiers modifiers;
    private Registration listener;

    ModifierIT() {
        super(Feature.MODIFIERS);
    }

    @Override
    Path mod() {
        return Source.mod("t", 1, family("""
                modifier(ModifierSpec.of("shown", "Shown").description("On the HUD.").icon("eye")),
                modifier(ModifierSpec.of("stack", "Stack").unique(false)),
                timed(ModifierSpec.of("brief", "Brief")), timed(ModifierSpec.of("fuse", "Fuse").startsItself(false)),
                timed(ModifierSpec.of("stays", "Stays").removesItself(false)),
                says("mute", 9, Opinion.NONE), says("veto", 5, Opinion.NO), says("pass", 1, Opinion.YES)""", """
                Modifier timed(ModifierSpec spec) {
                    return new Modifier() {
                        public ModifierSpec spec() { return spec.lasts(Ticks.of(5)); }
                        public void done(ActiveModifier instance) { say("done"); }
                    };
                }
                Modifier says(String id, int priority, Opinion opinion) {
                    return new Modifier() {
                        public ModifierSpec spec() { return ModifierSpec.of(id, id).priority(priority); }
                        public Opinion permits(ActiveModifier instance, String what) { return what.equals("dock") ? opinion : Opinion.NONE; }
                        public Opinion wins(ActiveModifier instance, String how) { return how.equals("sunk") ? opinion : Opinion.NONE; }
                    };
                }"""), Source.component("Loud", "Modifier", """
                public ModifierSpec spec() { return ModifierSpec.of("loud", "Loud"); }
                public void added(ActiveModifier instance, Stint player) { player.modify(stats -> stats.times(SPEED, 2)); say("added"); }
                public void removed(ActiveModifier instance, Stint player) { if (player.cause() == Cause.PLAY) say("removed"); }
                public void tick(ActiveModifier instance) { say("tick"); }
                public void died(ActiveModifier instance) { say("died"); }
                public void roundStarted(ActiveModifier instance) { say("round"); }"""));
    }

    @BeforeEach
    void listen() {
        modifiers = game.service(Modifiers.class);
        relays.clear();
        listener = game.platform.game().on(ModifierRelay.class, relays::add);
    }

    @AfterEach
    void stopListening() {
        listener.cancel();
    }

    @Test
    void aModifierIsUniqueOnAPlayerUnlessItSaysOtherwise() {
        add("shown");
        assertThat(modifiers.add(actor, t("shown")).why()).endsWith("has Shown already.");
        assertThat(modifiers.add(game.spawn(TestGame.SCOUT), t("shown")).done()).isTrue();
        assertThat(add("stack").id()).isNotEqualTo(add("stack").id());
    }

    @Test
    void anInstanceIsFoundByItsIdAlsoAfterALoad() {
        add("stack");
        long id = add("shown").id();
        game.saveAndLoad();
        ActiveModifier found = modifiers.find(id).orElseThrow();
        assertThat(List.of(found.modifier(), found.player())).containsExactly(t("shown"), game.again(actor));
        found.remove(Audience.LOCAL);
        assertThat(modifiers.find(id)).isEmpty();
    }

    @Test
    void onlyThoseWithADescriptionAreOnTheHud() {
        add("stack");
        long id = add("shown").id();
        assertThat(modifiers.hud(actor))
                .containsExactly(new ModifierInfo(
                        id, t("shown"), "Shown", "On the HUD.", Optional.of("eye"), 0, 0, false, false));
    }

    @Test
    void theHooksAreAddedEachTickDeathRoundStartAndRemoved() {
        add("loud");
        game.play(2);
        Entity other = game.spawn(TestGame.SCOUT);
        modifiers.died(other);
        modifiers.startRound(List.of(other), "dive");
        modifiers.died(actor);
        modifiers.startRound(List.of(actor), "dive");
        modifiers.remove(actor, t("loud"), Audience.LOCAL);
        game.play(1);
        assertThat(game.heard()).containsExactly("added", "tick", "tick", "died", "round", "removed");
    }

    @Test
    void itChangesStatsAmongTheMutatorsAfterTheLayersOfDefaultOrder() {
        add("loud");
        game.platform.game().layer(actor.stats(), Order.of(-1), (base, soFar) -> soFar.plus(Sub.SPEED, 1));
        assertThat(actor.get(Sub.SPEED)).isEqualTo(22);
    }

    @Test
    void itCanOverruleAPermissionOfTheGames() {
        assertThat(modifiers.permits(actor, "dock", false)).isFalse();
        add("pass");
        assertThat(modifiers.permits(actor, "dock", false)).isTrue();
        assertThat(modifiers.permits(actor, "fire", false)).isFalse();
        add("veto");
        assertThat(modifiers.permits(actor, "dock", true)).isFalse();
    }

    @Test
    void theHighestPriorityThatHasAnOpinionDecidesTheWin() {
        add("mute");
        assertThat(modifiers.wins(actor, "sunk", true)).isTrue();
        add("pass");
        assertThat(modifiers.wins(actor, "sunk", false)).isTrue();
        add("veto");
        assertThat(modifiers.wins(actor, "sunk", true)).isFalse();
    }

    @Test
    void aTimedOneStartsAndRemovesItself() {
        ActiveModifier brief = add("brief");
        game.play(4);
        assertThat(timer(brief)).containsExactly(1L, true);
        game.play(1);
        assertThat(game.heard()).containsExactly("done");
        assertThat(modifiers.on(actor)).isEmpty();
    }

    @Test
    void oneThatDoesNotStartItselfWaitsToBeStarted() {
        ActiveModifier fuse = add("fuse");
        game.play(20);
        assertThat(timer(fuse)).containsExactly(5L, false);
        fuse.start();
        game.play(2);
        fuse.start();
        assertThat(timer(fuse)).containsExactly(3L, true);
    }

    @Test
    void oneThatDoesNotRemoveItselfStaysWhenDone() {
        ActiveModifier stays = add("stays");
        game.play(20);
        assertThat(game.heard()).containsExactly("done");
        assertThat(timer(stays)).containsExactly(0L, false);
        assertThat(modifiers.has(actor, t("stays"))).isTrue();
    }

    @Test
    void stoppingRunsTheDoneHookAndResettingDoesNot() {
        ActiveModifier brief = add("brief");
        game.play(2);
        brief.reset();
        brief.stop();
        game.play(20);
        assertThat(game.heard()).isEmpty();
        assertThat(timer(brief)).containsExactly(5L, false);
        brief.start();
        brief.stop();
        assertThat(game.heard()).containsExactly("done");
        assertThat(modifiers.on(actor)).isEmpty();
    }

    @Test
    void aDoneHookThatStartsTheTimerAgainKeepsTheModifier() {
        ActiveModifier brief = add("brief");
        game.inside("done", brief::start);
        game.play(6);
        assertThat(timer(brief)).containsExactly(4L, true);
        assertThat(modifiers.has(actor, t("brief"))).isTrue();
    }

    @Test
    void theyAreRemovedByTypeByInstanceAndByTest() {
        ActiveModifier first = add("stack");
        ActiveModifier second = add("stack");
        ActiveModifier third = add("stack");
        ActiveModifier shown = add("shown");
        second.remove(Audience.LOCAL);
        assertThat(modifiers.on(actor)).containsExactly(first, third, shown);
        assertThat(modifiers.remove(actor, t("stack"), Audience.LOCAL)).isEqualTo(2);
        add("stack");
        assertThat(modifiers.removeIf(actor, each -> each.id() > shown.id(), Audience.LOCAL))
                .isEqualTo(1);
        assertThat(modifiers.on(actor)).containsExactly(shown);
        assertThat(relays).isEmpty();
    }

    @Test
    void queriesCoverOnePlayerAndAll() {
        Entity other = game.spawn(TestGame.SCOUT);
        modifiers.add(other, t("stack"));
        add("shown");
        add("stack");
        add("stack");
        assertThat(modifiers.all()).extracting(ActiveModifier::player).containsExactly(other, actor, actor, actor);
        assertThat(modifiers.playersWith(t("stack"))).containsExactly(other, actor);
        assertThat(modifiers.playersWith(t("shown"))).containsExactly(actor);
        assertThat(List.of(modifiers.has(actor, t("shown")), modifiers.has(other, t("shown"))))
                .containsExactly(true, false);
    }

    @Test
    void aChangeForAllPeersIsRelayedOnceAndInOrderEvenIfTheHookUndoesIt() {
        game.inside("added", () -> {
            ActiveModifier loud = modifiers.on(actor).get(0);
            loud.remove(Audience.ALL_PEERS);
            loud.remove(Audience.ALL_PEERS);
        });
        modifiers.add(actor, t("loud"), Audience.ALL_PEERS);
        long id = relays.get(0).instance();
        assertThat(relays)
                .containsExactly(
                        new ModifierRelay(ModifierRelay.Type.ADDED, actor, t("loud"), id, 0),
                        new ModifierRelay(ModifierRelay.Type.REMOVED, actor, t("loud"), id, 0));
    }

    @Test
    void aPeerFollowsByTheOtherPeersIdsAndRelaysNothing() {
        ActiveModifier own = add("stack");
        modifiers.follow(new ModifierRelay(ModifierRelay.Type.ADDED, actor, t("stack"), own.id(), 0));
        modifiers.follow(new ModifierRelay(ModifierRelay.Type.ADDED, actor, t("stack"), 77, 0));
        ActiveModifier last = modifiers.on(actor).get(2);
        modifiers.follow(new ModifierRelay(ModifierRelay.Type.REMOVED, actor, t("stack"), own.id(), 0));
        assertThat(modifiers.on(actor)).containsExactly(own, last);
        assertThat(relays).isEmpty();
        last.remove(Audience.ALL_PEERS);
        assertThat(relays).containsExactly(new ModifierRelay(ModifierRelay.Type.REMOVED, actor, t("stack"), 77, 0));
    }

    @Test
    void followingAnUnknownModifierChangesNothingAndWarns() {
        assertThat(modifiers
                        .follow(new ModifierRelay(ModifierRelay.Type.ADDED, actor, t("absent"), 1, 0))
                        .why())
                .contains("t:absent", "out of step");
        assertThat(actor.children()).isEmpty();
    }

    @Test
    void aPlayerThatIsBeingRemovedTakesNoMore() {
        add("loud");
        game.inside(
                "removed",
                () -> assertThat(modifiers.add(actor, t("stack")).why()).endsWith("has been removed."));
        actor.remove();
        assertThat(game.platform.entities().all()).isEmpty();
    }

    private ActiveModifier add(String name) {
        assertThat(modifiers.add(actor, t(name))).isEqualTo(Result.DONE);
        return modifiers.on(actor).get(modifiers.on(actor).size() - 1);
    }

    private static List<Object> timer(ActiveModifier instance) {
        return List.of(instance.info().remaining(), instance.info().running());
    }
}
