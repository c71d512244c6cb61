package dev.underway.kit.weapon;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.space.Transform;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Fires the items that are weapons, and fits attachments to them. A service, for games and mods; game thread. */
@ProviderType
public interface Weapons {
    /** The kind of the entity that the kit adopts for each fitting. */
    Id FITTING = Id.of("underway:fitting");

    /** A stat of a weapon's entity: what the item's damage is multiplied by. */
    Stat DAMAGE = Stat.of("underway:damage-factor", 1);

    /** The same for its knock-back. */
    Stat KNOCK_BACK = Stat.of("underway:knock-back-factor", 1);

    /** The attachments in play, in the common order. */
    List<AttachmentInfo> attachments();

    /** An immutable snapshot, oldest first, with placeholders. */
    List<Fitting> fittings(Entity weapon);

    /** Fits an attachment to an item that is a weapon, or to an entity of the game's that is no item. */
    Result connect(Entity weapon, Id attachment);

    Result disconnect(Entity weapon, String mountPoint);

    /** Has a weapon launch this prefab from now on, in place of the one in its spec. */
    Result load(ItemStack weapon, Id prefab);

    /** Reports that the trigger went down. It spends ammunition, starts the cooldown and publishes a {@link Shot}. */
    Result fire(ItemStack weapon, Transform from);

    /** Reports that the trigger is still down, which fires a rapid-fire weapon. */
    Result hold(ItemStack weapon, Transform from);

    /** The ticks until a weapon can fire again. */
    long cooldown(ItemStack weapon);

    /** The shot that launched an entity. */
    Optional<Shot> shotOf(Entity projectile);

    /** Reports that a shot has landed, which runs the attachments' hooks. The game deals the damage. */
    void hit(Shot shot, Hit hit);
}
