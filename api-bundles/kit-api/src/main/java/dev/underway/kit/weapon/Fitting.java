package dev.underway.kit.weapon;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One attachment on one weapon. It holds no class of any mod. Game thread. */
@ProviderType
public interface Fitting {
    /** Its own entity, a child of the weapon. */
    Entity entity();

    Id attachment();

    String mountPoint();

    /** Empty while no running mod provides the attachment or its base. It then keeps its place and does nothing. */
    Optional<AttachmentInfo> info();

    /** Its values as they are now. A variant's are over its base's. */
    default Data values() {
        return info().map(AttachmentInfo::values).orElse(Data.EMPTY);
    }
}
