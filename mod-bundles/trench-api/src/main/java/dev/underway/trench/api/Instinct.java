package dev.underway.trench.api;

import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ConsumerType;

/** How creatures behave. A def names one with {@code <instinct>}; the component {@code Flee} is {@code mod:flee}. */
@ConsumerType
public interface Instinct {
    /** Called on the game thread on every tick, for each creature that has it. Steer its {@link Body} here. */
    void act(Entity creature);
}
