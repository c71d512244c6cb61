package dev.underway.kit.item;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An item that is used by itself. Game thread. */
@ConsumerType
public interface Usable extends Item {
    /** A refusal spends nothing. */
    Result use(ItemStack stack, Entity user);
}
