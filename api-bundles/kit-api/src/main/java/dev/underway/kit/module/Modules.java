package dev.underway.kit.module;

import dev.underway.api.entity.Entity;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Constructs and their modules, as a game drives them. A service, which mods may use too; game thread. */
@ProviderType
public interface Modules {
    /**
     * Makes a main construct, with its blocks and sub-constructs as its children, then creates and links its modules.
     * A load brings constructs back by itself.
     *
     * @throws IllegalArgumentException if an entity has been removed, is named twice, or is in a construct already
     */
    Construct assemble(Layout layout);

    /** The construct that this entity is. The handle lasts as long as the entity does; ask again after a load. */
    Optional<Construct> construct(Entity entity);
}
