package dev.underway.kit.item;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Items and inventories. A service, for games and mods; game thread. */
@ProviderType
public interface Items {
    /** The kind of the entity that the kit adopts for each stack. */
    Id STACK = Id.of("underway:item");

    /** How many stacks an entity can carry. */
    Stat SLOTS = Stat.of("underway:inventory-slots", 24);

    /** The items in play, in the common order. */
    List<ItemInfo> all();

    Optional<ItemInfo> find(Id item);

    /** Any entity can carry items. */
    Inventory inventory(Entity carrier);

    /** The stack that an entity is, if it is one. */
    Optional<ItemStack> stack(Entity entity);

    /** Reports that a level has ended, which removes the items that are lost then. */
    void endLevel();
}
