package dev.underway.kit.item;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.space.Point;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** So many of one item, in an inventory or lying loose. It holds no class of any mod. Game thread. */
@ProviderType
public interface ItemStack {
    /** Its own entity, a child of its carrier. State that is kept on it belongs to this stack alone. */
    Entity entity();

    Id item();

    /** Empty while no running mod provides the item. Such a placeholder keeps its slot, and refuses to act or move. */
    Optional<ItemInfo> info();

    /** The item's name, or its id for a placeholder. */
    String name();

    Optional<Entity> carrier();

    /** It is 0 once the stack has gone. */
    int count();

    int charges();

    double durability();

    boolean worn();

    /** Eats food, or runs {@link Usable#use}. */
    Result use();

    boolean combinesWith(ItemStack other);

    Result combine(ItemStack other);

    boolean canTarget(Entity target);

    Result useOn(Entity target);

    Result useAt(Point place);

    /** Spends a charge, or else one of the stack. */
    void spend();

    /** Puts it on, in place of what was in its slot, or takes it off. */
    Result wear(boolean on);

    /** Restores its durability, for one of the item that it is repaired with. */
    Result repair();

    /** Moves so many into a new stack of the same inventory. */
    Result split(int count);

    /** Gives the carrier as many again, as new ones. */
    Result duplicate();

    /** Leaves it loose. The kit publishes {@code EntityMoved}, and the game gives it a place. */
    Result drop();

    /** Picks it up, or hands it over. A hand-over counts as a drop. It may merge into the stacks that are there. */
    Result moveTo(Entity carrier);

    Result storeIn(Entity container);

    Result stealFor(Entity thief);
}
