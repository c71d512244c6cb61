package dev.underway.kit.item;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The items of one entity. It has as many slots as its stat {@link Items#SLOTS} says. Game thread. */
@ProviderType
public interface Inventory {
    /** An immutable snapshot, oldest first, with placeholders. */
    List<ItemStack> stacks();

    int count(Id item);

    /** Whether {@link #give(Id, int)} would be done. */
    Result accepts(Id item, int count);

    /** Gives the item's starting count. */
    Result give(Id item);

    /** Gives all of them or none. */
    Result give(Id item, int count);

    /** Gives the item's reward count. */
    Result reward(Id item);

    /** Takes all of them or none, from the newest stacks first. */
    Result take(Id item, int count);

    /** The most powerful tool for a purpose. */
    Optional<ItemStack> tool(String purpose);

    /** Reports wear, such as {@code damage}. Each worn item that lists the cause loses this much durability. */
    void strain(String cause, double amount);
}
