package dev.underway.kit.prefab;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.kit.space.Transform;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** An entity that follows a prefab. It holds no class of any mod. Game thread. */
@ProviderType
public interface Instance {
    Entity entity();

    Id prefab();

    /** Empty while no running mod provides the prefab or one of its bases. The instance is then inert. */
    Optional<PrefabInfo> info();

    /** The prefab's values as they are now, under those that this instance has overridden. */
    Data values();

    /** Sets a value for this instance alone. Changes to the prefab no longer reach that value. */
    void override(String key, Object value);

    /** Has a value follow the prefab again. */
    void revert(String key);

    /** Where it is within the nearest instance above it, or in the world if there is none. */
    Transform local();

    /** Moves it with its children. A child that was moved no longer follows its place in the prefab. */
    void local(Transform value);

    Transform world();

    Optional<Instance> child(String name);
}
