package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ContentInfo;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/**
 * What every kind of content promises. A system takes part by writing a probe: content that adds its {@code strength}
 * to an entity's speed, and calls {@code hook("start")} when it is attached, {@code hook("work")} while it is in use,
 * and {@code hook("stop")} in its removal hook.
 */
abstract class Contract extends KitTest {
    static final Id PROBE = Id.of("lab:probe");

    static final int PAST_PROBATION = 130;
    static final double BASE = Sub.SPEED.fallback();

    private final String kind;
    private final String provides;

    Contract(Feature feature, String kind, String provides) {
        super(feature);
        this.kind = kind;
        this.provides = provides;
    }

    /** The probe's members. Its spec has the id {@code name}, and ends with {@code $MORE}. */
    abstract String probe();

    /** Makes an entity on which the content is in the middle of being used. */
    abstract Entity begin(TestGame in, Id content);

    /** All that the game can read of what is in progress. */
    abstract Object progress(TestGame in, Entity entity);

    abstract boolean inert(TestGame in, Entity entity);

    /** Whatever a game would keep of the system for this entity. */
    abstract Object handles(TestGame in, Entity entity);

    boolean hasRemovalHook() {
        return true;
    }

    /** Plays so that the probe's work hook runs at least once in every 5 ticks. */
    void play(TestGame in, int ticks) {
        in.play(ticks);
    }

    @Test
    void aComponentBecomesContentUnderItsModsIdWithNoRegistration() {
        game.install(lab(1));

        assertThat(provided()).containsExactly(new ContentInfo(PROBE, kind, "lab"));
        assertThat(begin(game, PROBE).get(Sub.SPEED)).isEqualTo(BASE + 1);
    }

    @Test
    void aSwapInMidUseChangesTheBehaviourAndKeepsTheProgress() {
        Entity entity = inUse(game);
        Object before = progress(game, entity);

        game.install(lab(2));

        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 2);
        assertThat(progress(game, entity)).isEqualTo(before);
        game.heard();
        play(game, 10);
        assertThat(game.heardWithVersions()).containsOnly("v2 work");
        assertThat(progress(game, entity)).isNotEqualTo(before);
    }

    @Test
    void swappingAModForItsCopyOnEveryTickEndsInTheSameWorld() {
        try (TestGame undisturbed = another("undisturbed")) {
            inUse(undisturbed);
            inUse(game);
            Path copy = Source.mod("lab", 2, source(1, ""));

            for (int tick = 0; tick < 12; tick++) {
                game.install(tick % 2 == 0 ? copy : lab(1));
                play(game, 1);
                play(undisturbed, 1);
            }

            assertThat(game.platform.save()).isEqualTo(undisturbed.platform.save());
        }
    }

    @Test
    void aSwapThatFailsLeavesTheOldVersionAtWorkWithItsProgress() {
        try (TestGame undisturbed = another("undisturbed")) {
            inUse(undisturbed);
            Entity entity = inUse(game);
            game.failWhen(said -> said.version().equals("2.0.0") && said.text().equals("start"));

            assertThat(game.refusal(lab(2))).contains("lab 2.0.0", "told to fail at start");

            assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 1);
            game.heard();
            play(game, 10);
            play(undisturbed, 10);
            assertThat(game.heardWithVersions()).containsOnly("v1 work");
            assertThat(game.platform.save()).isEqualTo(undisturbed.platform.save());
        }
    }

    @Test
    void aFaultSoonAfterASwapBringsTheOldVersionBack() {
        Entity entity = inUse(game);
        game.failWhen(said -> said.version().equals("2.0.0") && said.text().equals("work"));

        game.install(lab(2));
        play(game, 5);

        assertThat(game.settled("lab").version()).isEqualTo("1.0.0");
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 1);
        game.heard();
        play(game, 10);
        assertThat(game.heardWithVersions()).containsOnly("v1 work");
    }

    @Test
    void whenItsModGoesTheRemovalHookRunsAndTheEffectsEnd() {
        Entity entity = inUse(game);

        game.remove("lab");
        play(game, 20);

        assertThat(game.heard()).isEqualTo(hasRemovalHook() ? List.of("stop") : List.of());
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE);
    }

    @Test
    void itStaysInertWithoutItsModThroughASaveAndWorksAgainWhenTheModReturns() {
        Entity first = inUse(game);
        Object before = progress(game, first);
        assertThat(inert(game, first)).isFalse();
        game.remove("lab");
        play(game, 20);

        try (TestGame later = another("later")) {
            later.load(game.platform.save());
            play(later, 20);
            later.saveAndLoad();
            Entity entity = later.again(first);
            assertThat(inert(later, entity)).isTrue();
            assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE);

            later.install(lab(1));

            assertThat(inert(later, entity)).isFalse();
            assertThat(progress(later, entity)).isEqualTo(before);
            assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 1);
            play(later, 10);
            assertThat(later.heard()).contains("work");
        }
    }

    @Test
    void aHookThatKeepsThrowingGetsItsModSuspendedAndItsEffectsEnd() {
        Entity entity = inUse(game);
        play(game, PAST_PROBATION);
        game.failWhen(said -> said.text().equals("work"));
        play(game, 20);
        assertThat(game.settled("lab").state()).isEqualTo(ModState.SUSPENDED);
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE);
    }

    @Test
    void aLoadedGameGoesOnExactlyAsTheSavedOneAndTheContentActsOnce() {
        Entity entity = inUse(game);
        try (TestGame later = another("later")) {
            later.install(lab(1));
            later.load(game.platform.save());

            assertThat(later.again(entity).get(Sub.SPEED)).isEqualTo(BASE + 1);
            for (int tick = 0; tick < 12; tick++) {
                assertThat(progress(later, later.again(entity))).isEqualTo(progress(game, entity));
                play(game, 1);
                play(later, 1);
            }
            assertThat(later.platform.save()).isEqualTo(game.platform.save());
        }
    }

    @Test
    void nothingPassesFromOneWorldIntoTheNextThatIsLoaded() {
        game.install(lab(1));
        Data empty = game.platform.save();
        begin(game, PROBE);
        play(game, 10);
        game.platform.save();

        game.load(empty);

        assertThat(game.platform.save()).isEqualTo(empty);
        game.heard();
        Entity sameId = game.spawn(TestGame.SCOUT);
        play(game, 10);
        assertThat(sameId.get(Sub.SPEED)).isEqualTo(BASE);
        assertThat(game.heard()).isEmpty();
    }

    @Test
    void theOldLoadersAreCollectedWhileTheGameKeepsItsHandles() {
        Entity entity = inUse(game);
        List<Object> kept = new ArrayList<>(List.of(handles(game, entity)));

        try {
            game.install(lab(2));
            kept.add(handles(game, entity));
            assertThat(game.platform.mods().leaks()).isEmpty();
            game.remove("lab");

            assertThat(game.platform.mods().leaks()).isEmpty();
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    @Test
    void oneComponentMayProvideAFamily() {
        String member = source(1, "").replace("@Component", "").replace("@Reference", "");
        game.install(Source.mod("lab", 1, member, Source.component("Many", "Family", """
                public List<Probe> members() { return List.of(member("small", 1), member("large", 5)); }
                Probe member(String name, int strength) {
                    Probe probe = new Probe();
                    probe.mod = mod; probe.name = name; probe.strength = strength;
                    return probe;
                }""")));

        assertThat(provided())
                .containsExactly(
                        new ContentInfo(Id.of("lab:large"), kind, "lab"),
                        new ContentInfo(Id.of("lab:small"), kind, "lab"));
        Entity entity = begin(game, Id.of("lab:large"));
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 5);
    }

    @Test
    void anIdClashIsRefusedWithBothOwnersNamed() {
        Entity entity = inUse(game);
        String squatter = source(2, "").replace("name = \"probe\"", "name = \"lab:probe\"");

        assertThat(game.refusal(Source.mod("squatter", 1, squatter))).contains("lab:probe", "squatter", "lab ");

        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 1);
    }

    @Test
    void aDeclaredReplacementTakesOverInMidUseAndTheOriginalReturnsAfterIt() {
        Entity entity = inUse(game);
        Object before = progress(game, entity);

        game.install(Source.mod("better", 1, source(7, ".replaces(\"lab:probe\")")));
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 7);
        assertThat(progress(game, entity)).isEqualTo(before);

        game.remove("better");
        assertThat(entity.get(Sub.SPEED)).isEqualTo(BASE + 1);
        assertThat(progress(game, entity)).isEqualTo(before);
    }

    @Test
    void aHookMayAskForItsOwnModToBeRemoved() {
        Entity entity = inUse(game);
        List<CompletableFuture<Outcome>> asked = new ArrayList<>();
        game.inside("work", () -> asked.add(game.platform.mods().submit(Change.remove("lab"))));

        play(game, 5);
        game.platform.mods().settle();

        assertThat(asked.get(0).join().done()).isTrue();
        assertThat(inert(game, entity)).isTrue();
    }

    @Test
    void anIdleTickAllocatesNothing() {
        game.install(Source.mod("lab", 1, source(1, "").replace("say(name);", "")));
        Entity entity = begin(game, PROBE);
        game.play(PAST_PROBATION);
        Object before = progress(game, entity);

        assertThat(game.garbage()).isZero();
        assertThat(progress(game, entity)).as("the probe was at work").isNotEqualTo(before);
    }

    /** The content of all mods but {@code goods}, with which a test may furnish its games. */
    private List<ContentInfo> provided() {
        return game.platform.mods().content().stream()
                .filter(content -> !content.mod().equals("goods"))
                .toList();
    }

    final Entity inUse(TestGame in) {
        in.install(lab(1));
        Entity entity = begin(in, PROBE);
        play(in, 10);
        in.heard();
        return entity;
    }

    final Path lab(int version) {
        return Source.mod("lab", version, source(version, ""));
    }

    final String source(int strength, String more) {
        return Source.component(
                "Probe",
                provides,
                "String name = \"probe\"; int strength = " + strength + "; void hook(String name) { say(name); }\n"
                        + probe().replace("$MORE", more));
    }
}
