package dev.underway.kit.unlock;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ProviderType;

/** The unlock graph. A service, for games and mods; game thread. */
@ProviderType
public interface Unlocks {
    /** The research of this entity, or of the nearest owner above it. With no such owner, the entity becomes one. */
    Research of(Entity entity);

    /** Whether that research would have an unlock. Asking makes no entity an owner. */
    boolean has(Entity entity, Id unlock);
}
