package dev.underway.kit.item;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An item that is used on an entity. Game thread. */
@ConsumerType
public interface AimedAtObject extends Item {
    /** Asked often, so that a game can outline the targets. */
    default boolean canTarget(ItemStack stack, Entity target) {
        return true;
    }

    /** A refusal spends nothing. */
    Result useOn(ItemStack stack, Entity target);
}
