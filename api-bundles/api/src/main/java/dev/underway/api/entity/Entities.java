package dev.underway.api.entity;

import dev.underway.api.Id;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The entities of the world. A service; game thread. */
@ProviderType
public interface Entities {
    /** Wraps an object of the game, and publishes {@link EntityAdopted}. An object of a mod's class would pin the mod. */
    default Entity adopt(Id kind, @Nullable Object object) {
        return adopt(kind, object, null);
    }

    /** The same, as a child of another entity. */
    Entity adopt(Id kind, @Nullable Object object, @Nullable Entity parent);

    Optional<Entity> find(long id);

    /** An immutable snapshot, oldest first. The same list is returned until something changes. */
    List<Entity> all();
}
