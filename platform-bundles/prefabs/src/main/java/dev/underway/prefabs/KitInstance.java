package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.space.Transform;
import java.util.Optional;

/** An instance: its own state over its prefab as that is now. */
record KitInstance(PrefabSystem system, Entity entity, Id prefab) implements Instance {
    @Override
    public Optional<PrefabInfo> info() {
        return system.find(prefab);
    }

    @Override
    public Data values() {
        return Template.over(info().map(PrefabInfo::values).orElse(Data.EMPTY), placed().overrides());
    }

    @Override
    public void override(String key, Object value) {
        overrides(placed().overrides().with(key, value));
    }

    @Override
    public void revert(String key) {
        overrides(placed().overrides().without(key));
    }

    @Override
    public Transform local() {
        return placed().local();
    }

    @Override
    public void local(Transform value) {
        system.placed.set(entity, placed().at(value, true));
    }

    @Override
    public Transform world() {
        Transform world = local();
        for (Entity above = entity.parent().orElse(null);
                above != null;
                above = above.parent().orElse(null)) {
            if (system.placed.has(above)) {
                world = system.placed.get(above).local().place(world);
            }
        }
        return world;
    }

    @Override
    public Optional<Instance> child(String name) {
        return entity.children().stream()
                .filter(child -> system.placed.get(child).name().equals(name))
                .findFirst()
                .flatMap(system::instance);
    }

    private void overrides(Data values) {
        system.placed.set(entity, placed().overriding(values));
        entity.stats().invalidate();
    }

    private Placed placed() {
        return system.placed.get(entity);
    }
}
