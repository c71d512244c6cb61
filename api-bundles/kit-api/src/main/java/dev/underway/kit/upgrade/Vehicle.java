package dev.underway.kit.upgrade;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** An entity with slots, and what its pilot is doing. Game thread. */
@ProviderType
public interface Vehicle {
    Entity entity();

    /** An immutable snapshot: the upgrade slots as declared, then the left and the right arm. */
    List<Slot> slots();

    /** Throws {@link IllegalArgumentException}, with the names that there are, if there is no such slot. */
    Slot slot(String name);

    default Slot arm(Side side) {
        return slot(side.slot());
    }

    /** Mounts an upgrade or an arm in the first free slot that takes it. */
    Result mount(Id upgrade);

    /** How many of this upgrade are mounted, placeholders included. */
    int count(Id upgrade);

    /** Reports where the pilot aims. It holds until the next report. */
    void aim(Aim aim);

    /** Reports what the pilot looks at, or null for nothing. It holds until the next report. */
    void look(@Nullable Entity target);

    /** Reports that the pilot has left: held arms get their up, charge is lost, and each arm is told. */
    void pilotLeft();
}
