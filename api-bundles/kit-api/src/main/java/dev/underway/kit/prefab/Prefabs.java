package dev.underway.kit.prefab;

import dev.underway.api.Id;
import dev.underway.api.Internal;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.space.Transform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Spawns prefabs and finds their instances. A service, for games and mods; game thread. */
@ProviderType
public interface Prefabs {
    /** The most entities that one prefab may have, with all its children. */
    @Internal
    int MOST_ENTITIES = 10_000;

    /** The prefabs that can be spawned, in the common order. */
    List<PrefabInfo> all();

    Optional<PrefabInfo> find(Id prefab);

    /**
     * Asks for an instance, which is built on the next tick, through any swap or save.
     *
     * @return the entity that will be the instance, whose kind is the prefab's id; empty if there is no such prefab
     */
    Optional<Entity> spawn(Id prefab, Transform at);

    /** The same, and hands the instance over on the game thread, unless the owner has ended by then. */
    Optional<Entity> spawn(Id prefab, Transform at, Scope owner, Consumer<Instance> then);

    /** Makes an instance, at once, of an entity that the game has adopted itself. */
    Result apply(Id prefab, Entity entity, Transform at);

    /** The instance that an entity is, once it has been built. */
    Optional<Instance> instance(Entity entity);
}
