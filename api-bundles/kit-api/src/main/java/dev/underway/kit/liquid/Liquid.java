package dev.underway.kit.liquid;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that containers hold. Provide it as a component. The entity of its stints is the container. Game thread. */
@ConsumerType
public interface Liquid extends Content {
    @Override
    LiquidSpec spec();

    /** It starts to act in a container of any sort: the first of it entered, this version took over, or a save was loaded. */
    default void entered(Stint container) {}

    /** Follows {@link #entered} where the container is a living body. */
    default void enteredBody(Stint body) {}

    /** It stops acting there. What was registered on the stint ends by itself afterwards. */
    default void left(Stint container) {}

    /** Runs once a second in each container that holds some, before it wears off. */
    default void eachSecond(Entity container, Vessel vessel, double amount) {}
}
