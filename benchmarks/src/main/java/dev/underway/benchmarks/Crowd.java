package dev.underway.benchmarks;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Outcome;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.game.Spell;
import dev.underway.kit.Common;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Vessel;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.kit.mutator.Mutators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A world whose entities each have five effects, from five systems. Each effect adds 1 to its entity's speed. */
final class Crowd implements AutoCloseable {
    private static final long LASTS = 1_000_000;
    private static final Id ABILITY = Id.of("crowd:ability");

    private static final String MOD = """
            import dev.underway.kit.*; import dev.underway.kit.ability.*; import dev.underway.kit.artifact.*;
            import dev.underway.kit.liquid.*; import dev.underway.kit.modifier.*; import dev.underway.kit.mutator.*;
            @Component
            public class Five implements Family, Spell {
                static final Ticks LASTS = Ticks.of(%d);
                long ticks, asked, seconds;
                public String cast() { return List.of(ticks, asked, seconds).toString(); }
                static Stats faster(Stats stats) { return stats.plus(Common.SPEED, 1); }
                public List<Content> members() {
                    return List.of(new StatMutator<NoData>() {
                        public MutatorSpec<NoData> spec() { return MutatorSpec.of("mutator").lasts(LASTS); }
                        public Stats mutate(Stats base, Stats soFar, NoData none) { return faster(soFar); }
                    }, new Modifier() {
                        public ModifierSpec spec() { return ModifierSpec.of("modifier", "M").lasts(LASTS); }
                        public void added(ActiveModifier instance, Stint player) { player.modify(Five::faster); }
                        public void tick(ActiveModifier instance) { ticks++; }
                    }, new Ability() {
                        public AbilitySpec spec() { return AbilitySpec.of("ability", "A", Ticks.NONE).effect(LASTS); }
                        public void effect(HeldAbility held, Stint effect) { effect.modify(Five::faster); }
                        public boolean paused(HeldAbility held) { asked++; return false; }
                    }, new Artifact() {
                        public ArtifactSpec spec() { return ArtifactSpec.of("artifact", "A", ""); }
                        public Stats boost(Stats soFar, double strength) { return faster(soFar); }
                    }, new Liquid() {
                        public LiquidSpec spec() { return LiquidSpec.of("liquid", "L", 0); }
                        public void enteredBody(Stint body) { body.modify(Five::faster); }
                        public void eachSecond(Entity container, Vessel vessel, double amount) { seconds++; }
                    });
                }
            }""".formatted(LASTS);

    private final Underway underway;
    private final List<Entity> members = new ArrayList<>();
    private long seconds;

    Crowd(Path home, Path mod, int size) {
        underway = Underway.at(home)
                .expose(Spell.class.getPackageName())
                .with(Feature.values())
                .start();
        Outcome outcome = underway.install(mod);
        require(outcome.done(), outcome.message());
        underway.service(Artifacts.class).startLevel();
        while (members.size() < size) {
            members.add(member());
        }
    }

    static Path mod(Path work) {
        return ModJar.of("crowd", "1.0.0").source(MOD).build(work);
    }

    /** Plays whole seconds, so that what the kit does once a second is in every sample. */
    void play(int more) {
        for (int tick = 0; tick < more * Ticks.PER_SECOND; tick++) {
            underway.tick();
        }
        seconds += more;
    }

    /** Throws unless every effect acts, every timer has run, and every hook has been called as often as it is due. */
    void check() {
        long ticks = seconds * Ticks.PER_SECOND;
        for (Entity member : members) {
            require(member.get(Common.SPEED) == Common.SPEED.fallback() + 5, member + " lacks an effect.");
            List<Long> left = List.of(
                    underway.service(Abilities.class)
                            .find(member, ABILITY)
                            .orElseThrow()
                            .timer(),
                    underway.service(Modifiers.class).on(member).get(0).info().remaining(),
                    underway.service(Mutators.class)
                            .on(member)
                            .get(0)
                            .remaining()
                            .orElseThrow()
                            .count());
            require(left.equals(Collections.nCopies(3, LASTS - ticks)), member + " has " + left + " ticks left.");
        }
        String due = Stream.of(ticks, ticks, seconds)
                .map(each -> each * members.size())
                .toList()
                .toString();
        ExtensionPoint<Spell> spells = underway.extensionPoint(Spell.class);
        underway.idle();
        String counted = spells.all().get(0).call(Spell::cast, "none");
        require(counted.equals(due), "The hooks counted " + counted + " calls of " + due + ".");
    }

    @Override
    public void close() {
        underway.close();
    }

    private Entity member() {
        Entity entity = underway.platform().entities().adopt(Id.of("game:diver"), null);
        underway.service(Mutators.class).apply(entity, Id.of("crowd:mutator"));
        underway.service(Modifiers.class).add(entity, Id.of("crowd:modifier"));
        underway.service(Abilities.class).give(entity, ABILITY);
        underway.service(Abilities.class).click(entity, ABILITY);
        underway.service(Artifacts.class).take(entity, Id.of("crowd:artifact"), Tier.COMMON);
        underway.service(Liquids.class).declare(entity, Vessel.BODY, 1);
        underway.service(Liquids.class).fill(entity, Id.of("crowd:liquid"), 1);
        return entity;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
