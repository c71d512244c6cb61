package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.space.Transform;
import java.util.List;

/** The contract, for an instance with an overridden value. */
class PrefabContractIT extends StintContract {
    PrefabContractIT() {
        super(Feature.PREFABS, "prefab", "Prefab");
    }

    @Override
    String probe() {
        return "public PrefabSpec spec() { return PrefabSpec.of(name).value(\"size\", 1)$MORE; }"
                + hooks("added", "removed", "Instance instance,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        in.service(Prefabs.class).apply(content, entity, Transform.at(3, 4));
        instance(in, entity).override("size", 2);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return List.of(instance(in, entity).values(), instance(in, entity).world());
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return instance(in, entity).info().isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(instance(in, entity), in.service(Prefabs.class).all());
    }

    private static Instance instance(TestGame in, Entity entity) {
        return in.service(Prefabs.class).instance(entity).orElseThrow();
    }
}
