package dev.underway.kit.weapon;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.item.Nature;
import dev.underway.kit.space.Transform;
import java.util.Optional;

/**
 * One swing, throw or shot. Published on the game thread when a weapon fires, for the game to show and to follow.
 *
 * @param weapon the entity of the item's stack, which has been removed if the shot spent it
 */
public record Shot(
        Entity weapon,
        Id item,
        Entity shooter,
        Nature.Weapon.Style style,
        Transform from,
        double damage,
        double knockBack,
        Optional<Entity> projectile) {}
