package dev.underway.kit.item;

import dev.underway.api.content.Content;
import dev.underway.kit.Stint;
import dev.underway.kit.prefab.Instance;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An item. Provide it as a component, and add any of {@link Usable}, {@link Combinable}, {@link AimedAtObject} and
 * {@link AimedAtPlace}. Hooks run on the game thread.
 */
@ConsumerType
public interface Item extends Content {
    @Override
    ItemSpec spec();

    /** Runs once for each stack, when it is made. Swaps, loads and moves do not run it again. */
    default void setUp(ItemStack stack) {}

    /** It starts to act on its carrier: it was given or moved, this version took over, or a save was loaded. */
    default void added(ItemStack stack, Stint carrier) {}

    /** It stops acting on its carrier. What was registered on the stint ends by itself afterwards. */
    default void removed(ItemStack stack, Stint carrier) {}

    /** This weapon has fired a prefab, which is now in the world. The stack has gone if the shot spent it. */
    default void launched(ItemStack stack, Instance projectile) {}
}
