package dev.underway.kit.arm;

import dev.underway.api.entity.Entity;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.Slot;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The mount of an arm. Game thread. */
@ProviderType
public interface Hand extends Mount {
    Side side();

    /** See {@link Slot#aim}. */
    default Aim aim() {
        return slot().aim();
    }

    /** See {@link Slot#target}. */
    default Optional<Entity> target() {
        return slot().target();
    }
}
