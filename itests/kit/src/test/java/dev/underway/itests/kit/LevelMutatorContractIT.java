package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.level.LevelMutators;
import java.util.List;

/** The contract, for the active level mutator. Those that patch are tested where there is an agent. */
class LevelMutatorContractIT extends Contract {
    LevelMutatorContractIT() {
        super(Feature.LEVEL_MUTATORS, "level-mutator", "LevelMutator");
    }

    @Override
    String probe() {
        return """
                public LevelMutatorSpec spec() { return LevelMutatorSpec.of(name, "Probe", "For a test.")$MORE; }
                public void afterPatching(Scope level) {
                    hook("start");
                    Entity entity = Ask.of(mod, Entities.class).all().get(0);
                    level.layer(entity.stats(), (base, soFar) -> soFar.plus(SPEED, strength));
                    level.every(Ticks.of(1), () -> { hook("work"); entity.add(ORE, 0.25); });
                }
                public void beforeUnpatching() { hook("stop"); }
                """;
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(LevelMutators.class).activate(content);
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        return List.of(in.service(LevelMutators.class).active().orElseThrow(), entity.get(Sub.ORE));
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return in.service(LevelMutators.class).active().orElseThrow().placeholder();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return in.service(LevelMutators.class).active();
    }
}
