package dev.underway.trench.api;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.arm.Hand;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The world, as mods act on it. Ask for it with {@code @Reference Sea sea}. Game thread. */
@ProviderType
public interface Sea {
    /**
     * Where a vehicle, a sub-construct, a creature or a prefab's instance is. For a block or a mounted part, where its owner is.
     *
     * @throws IllegalArgumentException if the entity is not in the sea
     */
    Body body(Entity entity);

    /** Where an arm ends. */
    Vec tip(Hand hand);

    /** The first of {@link #crew}. There is none until a mod has provided a kind of vehicle. */
    Optional<Entity> piloted();

    /** The vehicles that players are in. */
    List<Entity> crew();

    /** The creatures that reach to within a distance of a place, nearest first. */
    List<Entity> creatures(Vec around, double distance);

    /** The wrecks, loose items and other things that lie within a distance of a place, nearest first. */
    List<Entity> things(Vec around, double distance);

    /** The middles of the cells of ore within a distance of a place. */
    List<Vec> ore(Vec around, double distance);

    /** The first point inside rock along a straight line, if there is one within reach. */
    Optional<Vec> rock(Vec from, Vec direction, double reach);

    /**
     * Wears down the rock within a radius: a cell of plain rock takes a total of 1, and one of ore its hardness. Ore
     * that breaks goes to the vehicle's hold, and {@link OreMined} is published.
     *
     * @return whether there was any rock
     */
    boolean drill(Entity vehicle, Vec place, double radius, double amount);

    /** Launches a shot, which bursts on the first creature or rock in its way. */
    void fire(Entity owner, Vec from, Vec direction, Shot shot);

    /** Takes from an entity's hull, and shows it. The vehicles of a player who is away take no harm. */
    void hurt(Entity target, double damage);

    /** Adds a creature. Throws {@link IllegalArgumentException} if no running mod has that kind. */
    Entity spawn(Id creatureKind, Vec place);

    /** Draws something on the page for a moment. */
    void show(Effect effect);
}
