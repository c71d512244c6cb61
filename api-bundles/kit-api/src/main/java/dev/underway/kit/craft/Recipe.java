package dev.underway.kit.craft;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to make an item or an upgrade. Provide it as a component. Hooks run on the game thread. */
@ConsumerType
public interface Recipe extends Content {
    @Override
    RecipeSpec spec();

    /** It starts to act on a crafter: the work began, this version took over, or a save was loaded. */
    default void started(Stint crafter) {}

    /** It stops acting on a crafter. What was registered on the stint ends by itself afterwards. */
    default void stopped(Stint crafter) {}

    /** The crafter has been given what it makes. */
    default void crafted(Entity crafter) {}
}
