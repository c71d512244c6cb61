package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.mutator.Application;
import java.util.List;

/** The contract, for two stacks with data that are counting down. */
class MutatorContractIT extends EntityContract {
    MutatorContractIT() {
        super(Feature.MUTATORS, "mutator", "StatMutator<Probe.Share>");
    }

    @Override
    String probe() {
        return """
                public record Share(double part) {}
                public MutatorSpec<Share> spec() {
                    return MutatorSpec.of(name, new Share(0.25))
                            .unique(false).saved(true).icon("p", "Probe").lasts(Ticks.of(1000))$MORE;
                }
                public Stats mutate(Stats base, Stats soFar, Share share) {
                    hook("work");
                    return soFar.plus(SPEED, strength * share.part());
                }
                public int stacks(Share share) { hook("start"); return 1; }
                """;
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        in.mutators().apply(entity, content);
        in.mutators().apply(entity, Application.of(content).data(Data.EMPTY.with("part", 0.75)));
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        List<Object> stacks = in.mutators().on(entity).stream()
                .<Object>map(applied -> List.of(applied.data(), applied.remaining()))
                .toList();
        return List.of(in.mutators().buffs(entity), stacks);
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return !in.mutators().has(entity, PROBE)
                && in.mutators().buffs(entity).get(0).placeholder();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(in.mutators().on(entity), in.mutators().buffs(entity), entity.get(Sub.SPEED));
    }

    @Override
    boolean hasRemovalHook() {
        return false;
    }

    /** A mutator runs only when stats are rebuilt, so this game changes every base on every tick. */
    @Override
    void play(TestGame in, int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            in.play(1);
            for (Entity entity : in.platform.entities().all()) {
                entity.stats().base(Stats.NONE);
                entity.stats().value();
            }
        }
    }
}
