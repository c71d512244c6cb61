package dev.underway.api.state;

import dev.underway.api.entity.Entity;
import java.util.List;

/**
 * Published when the entities of a blueprint and their state are in place. It is for them what {@link Loaded} is for a
 * whole world.
 *
 * @param entities the new ones, in the order of the age of their originals
 */
public record Pasted(List<Entity> entities, List<Mismatch> mismatches) {

    /** Those that were pasted with no parent. */
    public List<Entity> roots() {
        return entities.stream().filter(entity -> entity.parent().isEmpty()).toList();
    }
}
