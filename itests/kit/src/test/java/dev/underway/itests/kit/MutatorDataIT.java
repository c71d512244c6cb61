package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.mutator.Applied;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.mutator.NoData;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A mutator's typed data, from callers and across versions. */
class MutatorDataIT extends KitTest {
    private static final Id RAGE = Id.of("buffs:rage");
    private static final String RENAME = "data -> data.rename(\"level\", \"fury\")";

    private Mutators mutators;
    private Entity sub;

    MutatorDataIT() {
        super(Feature.MUTATORS);
    }

    private static String rage(String field, String versions, String spec) {
        return Source.component("Rage", "StatMutator<Rage.Level>", """
                @Reference Mutators mutators;
                public record Level(int $FIELD) {
                    public Level { if ($FIELD < 0) throw new IllegalArgumentException("Rage is never negative."); }
                }
                @Activate void activate() {
                    mod.on(EntityMoved.class, event -> {
                        Id id = Id.of("buffs:rage");
                        mutators.apply(event.entity(), Application.of(id).data(new Level(4)));
                        say(mutators.on(event.entity(), id).get(0).data(Level.class).orElseThrow());
                    });
                }
                public MutatorSpec<Level> spec() {
                    return MutatorSpec.of("rage", StateSpec.of("rage", new Level(1))$VERSIONS).icon("r", "Rage")$SPEC;
                }
                public Stats mutate(Stats base, Stats soFar, Level data) { return soFar.plus(SPEED, data.$FIELD()); }
                public int stacks(Level data) { return data.$FIELD(); }
                """.replace("$FIELD", field)
                .replace("$VERSIONS", versions)
                .replace("$SPEC", spec));
    }

    private static Path second(String migration) {
        return Source.mod("buffs", 2, rage("fury", ".version(2, " + migration + ")", ""));
    }

    @BeforeEach
    void launch() {
        game.install(Source.mod("buffs", 1, rage("level", "", "")));
        mutators = game.mutators();
        sub = game.spawn(TestGame.SCOUT);
    }

    @Test
    void aModAppliesAndQueriesItsOwnRecord() {
        sub.parent(null);

        assertThat(game.heard()).containsExactly("Level[level=4]");
        assertThat(sub.get(Sub.SPEED)).isEqualTo(14);
        assertThat(mutators.on(sub).get(0).data(NoData.class)).isEmpty();
    }

    @Test
    void withoutDataItGetsThatOfItsSpec() {
        mutators.apply(sub, RAGE);

        assertThat(mutators.on(sub).get(0).data().whole("level")).isEqualTo(1);
    }

    @Test
    void theStackCountMayComeFromTheData() {
        apply("level", 7);

        assertThat(mutators.buffs(sub)).extracting(Buff::stacks).containsExactly(7);
    }

    @Test
    void aCallersBadDataIsRefusedAndNotBlamedOnTheMutator() {
        apply("level", 7);

        assertThat(apply("levle", 2).why()).contains("buffs:rage", "[level]", "[levle]");
        assertThat(apply("level", "high").why()).contains("level", "high");
        assertThat(apply("level", -1).why()).contains("Rage is never negative.");
        assertThat(mutators.apply(sub, Application.of(RAGE).data(new NoData())).why())
                .contains("not a", "NoData");

        assertThat(game.settled("buffs").state()).isEqualTo(ModState.ACTIVE);
        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);
    }

    @Test
    void dataIsMigratedInASwapAndARollbackFindsItAsItWas() {
        apply("level", 7);
        Applied applied = mutators.on(sub).get(0);

        game.install(second(RENAME));
        assertThat(applied.data()).isEqualTo(Data.EMPTY.with("fury", 7));
        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);

        game.change(Change.rollback("buffs"));
        assertThat(applied.data()).isEqualTo(Data.EMPTY.with("level", 7));
        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);
    }

    @Test
    void aMigrationThatThrowsFailsTheSwap() {
        apply("level", 7);

        assertThat(game.refusal(second("data -> { throw new IllegalStateException(\"no way up\"); }")))
                .contains("buffs 2.0.0", "no way up");

        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);
    }

    @Test
    void dataNewerThanTheModIsKeptAsAPlaceholder() {
        game.install(second(RENAME));
        apply("fury", 7);

        game.change(Change.rollback("buffs"));
        assertThat(mutators.on(sub).get(0).placeholder()).isTrue();
        assertThat(sub.get(Sub.SPEED)).isEqualTo(10);

        game.install(second(RENAME));
        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);
    }

    @Test
    void aReplacementWithOtherDataUsesItsOwnAndLeavesTheOriginals() {
        apply("level", 7);

        game.install(Source.mod("calm", 1, rage("fury", "", ".replaces(\"buffs:rage\")")));
        assertThat(sub.get(Sub.SPEED)).isEqualTo(11);

        game.remove("calm");
        assertThat(sub.get(Sub.SPEED)).isEqualTo(17);
    }

    private Result apply(String key, Object value) {
        return mutators.apply(sub, Application.of(RAGE).data(Data.EMPTY.with(key, value)));
    }
}
