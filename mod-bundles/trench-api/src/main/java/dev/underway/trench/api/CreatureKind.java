package dev.underway.trench.api;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of creature. The game keeps the water around the player stocked from the kinds that live at that depth. */
@ConsumerType
public interface CreatureKind extends Content {
    @Override
    CreatureSpec spec();

    /** Called on the game thread on every tick, for each creature of this kind. Steer its {@link Body} here. */
    default void act(Entity creature) {}
}
