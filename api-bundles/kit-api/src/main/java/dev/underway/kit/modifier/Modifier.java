package dev.underway.kit.modifier;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** An effect on a player. Provide it as a component. Game thread. */
@ConsumerType
public interface Modifier extends Content {
    @Override
    ModifierSpec spec();

    /** An instance starts to act: it was added, this version took over, or a save was loaded. */
    default void added(ActiveModifier instance, Stint player) {}

    /** It stops acting. What was registered on the stint ends by itself afterwards. */
    default void removed(ActiveModifier instance, Stint player) {}

    default void tick(ActiveModifier instance) {}

    /** Its player has died. It stays unless it removes itself. */
    default void died(ActiveModifier instance) {}

    default void roundStarted(ActiveModifier instance) {}

    /** Its timer ran out, or was stopped. */
    default void done(ActiveModifier instance) {}

    /** A further condition for being dealt to a player, besides the roles and modes of the spec. */
    default boolean eligible(Entity player) {
        return true;
    }

    /** Overrules a permission that the game names, such as {@code dock}. */
    default Opinion permits(ActiveModifier instance, String permission) {
        return Opinion.NONE;
    }

    /** Decides whether its player has won, given how the game says that it ended. */
    default Opinion wins(ActiveModifier instance, String ending) {
        return Opinion.NONE;
    }
}
