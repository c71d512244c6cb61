package dev.underway.modules;

import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.EntityState;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import java.util.List;

/** Writes what each construct is made of into a save, and reads it back. */
final class Archive {
    private final Yard yard;
    private final Entities entities;
    private final EntityState<Saved> state;

    Archive(Yard yard, Entities entities, EntityState<Saved> state) {
        this.yard = yard;
        this.entities = entities;
        this.state = state;
    }

    void save(List<Entity> taken) {
        for (Entity entity : taken) {
            Construct construct = yard.construct(entity);
            if (construct != null) {
                List<Entity> subs = construct.subConstructs().stream()
                        .map(Construct::entity)
                        .toList();
                state.set(entity, new Saved(construct.isMain(), construct.blocks(), subs));
            } else if (state.has(entity)) {
                state.clear(entity);
            }
        }
    }

    void restore() {
        // What was assembled while the old world was being cleared went with it, and no event told of that.
        yard.clear();
        restore(entities.all());
    }

    /** A sub-construct that was copied without its main construct becomes one. */
    void restore(List<Entity> arrived) {
        for (Entity entity : arrived) {
            if (state.has(entity)
                    && (state.get(entity).main() || entity.parent().isEmpty())) {
                yard.register(layout(entity), null);
            }
        }
    }

    private Layout layout(Entity entity) {
        Saved saved = state.get(entity);
        return new Layout(
                entity,
                saved.blocks().stream().filter(Entity::alive).toList(),
                saved.subs().stream().filter(Entity::alive).map(this::layout).toList());
    }

    /** A construct as a save holds it. */
    record Saved(boolean main, List<Entity> blocks, List<Entity> subs) {
        static final Saved EMPTY = new Saved(false, List.of(), List.of());
    }
}
