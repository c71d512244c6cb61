package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.interaction.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of interactions. The object's tags say what the providers offer. */
class InteractionIT extends SharedGameTest {
    InteractionIT() {
        super(Feature.INTERACTIONS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t", 1, Source.component("First", "Interaction", """
    public InteractionSpec spec() { return InteractionSpec.of("first").objectKind("game:thing").priority(1); }
    public void offer(Offer offer) {
        Set<String> tags = offer.object().tags();
        offer.sideEffect(session -> {
            if (tags.contains("stop")) session.stop();
            if (tags.contains("force")) session.forceStop();
            say("effect");
        });
        offer.onStop(session -> say("stopped"));
        if (tags.contains("open")) offer.button(Button.of("open", "Open").extra(offer.near() ? "near" : "far"), s -> say("opened"));
        if (tags.contains("walk")) offer.button(Button.of("walk", "Walk").implicit(true), s -> say("walked"));
        if (tags.contains("leave")) offer.button(Button.of("leave", "Leave"), s -> { s.stop(); say("leaving"); });
        if (tags.contains("slam")) offer.button(Button.of("slam", "Slam"), s -> { s.forceStop(); say("slammed"); });
        if (tags.contains("late")) offer.button(Button.of("late", "Late"), s -> {
            try { offer.remove("late"); } catch (IllegalStateException e) { say(e.getMessage()); }
        });
    }"""), Source.component("Second", "Interaction", """
    public InteractionSpec spec() { return InteractionSpec.of("second"); }
    public void offer(Offer offer) {
        Set<String> tags = offer.object().tags();
        if (tags.contains("kick")) offer.button(Button.of("kick", "Kick after " + offer.buttons().size()), s -> {});
        if (tags.contains("lock")) offer.remove("open");
        if (tags.contains("also")) { offer.alsoSideEffect(s -> say("effect 2")); offer.alsoOnStop(s -> say("stopped 2")); }
        if (tags.contains("instead")) { offer.sideEffect(s -> say("effect 2")); offer.onStop(s -> say("stopped 2")); }
        if (tags.contains("throw")) throw new IllegalStateException("broken");
    }"""));
    }

    private Entity object(Id kind, String... tags) {
        Entity object = game.spawn(kind);
        Stream.of(tags).forEach(object::tag);
        return object;
    }

    private Session begin(String... tags) {
        return game.service(Interactions.class).begin(actor, object(TestGame.THING, tags), true);
    }

    private List<Button> peek(Id kind, boolean near, String... tags) {
        return game.service(Interactions.class).peek(actor, object(kind, tags), near);
    }

    @Test
    void aProviderIsForOneKindOrForAllAndSeesAndRemovesEarlierButtons() {
        assertThat(peek(TestGame.THING, true, "open", "kick"))
                .extracting(Button::label)
                .containsExactly("Open", "Kick after 1");
        assertThat(peek(TestGame.HAULER, true, "open", "kick"))
                .extracting(Button::label)
                .containsExactly("Kick after 0");
        assertThat(peek(TestGame.THING, true, "open", "lock")).isEmpty();
    }

    @Test
    void askingOnlyDescribesAndKnowsWhetherTheActorIsNear() {
        assertThat(peek(TestGame.THING, true, "open")).extracting(Button::extra).containsExactly("near");
        assertThat(peek(TestGame.THING, false, "open"))
                .extracting(Button::extra)
                .containsExactly("far");
        assertThat(game.heard()).isEmpty();
    }

    @Test
    void stopCallbacksRunAfterSideEffectsAndOnlyWithNoButtonOrAStop() {
        assertThat(begin().open()).isFalse();
        assertThat(game.heard()).containsExactly("effect", "stopped");
        Session session = begin("open");
        session.press("open");
        assertThat(game.heard()).containsExactly("effect", "opened", "effect");
        session.stop();
        assertThat(game.heard()).containsExactly("stopped");
        assertThat(session.press("open").why()).contains("over");
    }

    @Test
    void sideEffectsAndStopCallbacksReplaceOrJoinTheEarlierOnes() {
        begin("instead");
        assertThat(game.heard()).containsExactly("effect 2", "stopped 2");
        begin("also");
        assertThat(game.heard()).containsExactly("effect", "effect 2", "stopped", "stopped 2");
    }

    @Test
    void anImplicitButtonIsPressedAtOnceOnlyWhenItIsAlone() {
        begin("walk");
        assertThat(game.heard()).containsExactly("effect", "walked", "stopped");
        assertThat(begin("walk", "open").buttons()).hasSize(2);
        assertThat(game.heard()).containsExactly("effect");
    }

    @Test
    void aStopWaitsForTheCurrentActionsAndAForcedStopDoesNot() {
        begin("leave").press("leave");
        assertThat(game.heard()).containsExactly("effect", "leaving", "stopped");
        begin("slam").press("slam");
        assertThat(game.heard()).containsExactly("effect", "stopped", "slammed");
        begin("open", "stop", "also");
        assertThat(game.heard()).containsExactly("effect", "effect 2", "stopped", "stopped 2");
        begin("open", "force", "also");
        assertThat(game.heard()).containsExactly("stopped", "stopped 2", "effect");
    }

    @Test
    void usingTheOfferInsideAnActionThrows() {
        begin("late").press("late");
        assertThat(game.heard()).anyMatch(line -> line.contains("t:first used its Offer after it had been asked"));
    }

    @Test
    void aProviderThatThrowsLeavesTheMenuAsItWas() {
        game.play(Contract.PAST_PROBATION);
        assertThat(peek(TestGame.THING, true, "open", "lock", "kick", "throw"))
                .extracting(Button::id)
                .containsExactly("open");
    }

    @Test
    void aSessionEndsWithItsObjectOrWhenItsActorBeginsAnother() {
        Session first = begin("open");
        Session second = begin("open");
        assertThat(first.open()).isFalse();
        second.object().remove();
        assertThat(game.service(Interactions.class).session(actor)).isEmpty();
    }
}
