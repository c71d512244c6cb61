package dev.underway.kit.ability;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Stint;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** A button on the HUD. Provide it as a component. Game thread; the tests are asked often, and must change nothing. */
@ConsumerType
public interface Ability extends Content {
    @Override
    AbilitySpec spec();

    /** An entity has it from now on: it was enrolled, this version took over, or a save was loaded. */
    default void gained(HeldAbility held, Stint user) {}

    /** The entity no longer has this version. What was registered on the stint ends by itself afterwards. */
    default void lost(HeldAbility held, Stint user) {}

    /** Whether the button is drawn bright. By default it is while it has a use left, and a target if it needs one. */
    default boolean lit(HeldAbility held) {
        return !held.uses().equals(OptionalInt.of(0))
                && (!held.targeted() || !held.targets().isEmpty());
    }

    /** A further condition for a click, besides the cooldown, the uses and the targets. It does not affect {@link #lit}. */
    default boolean clickable(HeldAbility held) {
        return true;
    }

    /** The timer stands still while this holds. Asked on each tick on which the timer would run. */
    default boolean paused(HeldAbility held) {
        return false;
    }

    /** Whether an entity within the distance may be a target. */
    default boolean validTarget(HeldAbility held, Entity candidate) {
        return true;
    }

    /** A use has been spent. The effect or the cooldown starts afterwards. */
    default void clicked(HeldAbility held) {}

    /** Sets up what lasts for the effect time. It is called again if a swap or a load comes in mid-effect. */
    default void effect(HeldAbility held, Stint effect) {}

    /** The effect ran out, was cancelled, or ended with the round or because the entity lost the ability. */
    default void effectEnded(HeldAbility held) {}
}
