package dev.underway.kit.item;

import dev.underway.kit.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An item that is used on another item. Game thread. */
@ConsumerType
public interface Combinable extends Item {
    /** Asked often, so that a menu can mark the items that it goes with. */
    boolean combinesWith(ItemStack stack, ItemStack other);

    /** A refusal spends nothing. The other stack is the hook's to change. */
    Result combine(ItemStack stack, ItemStack other);
}
