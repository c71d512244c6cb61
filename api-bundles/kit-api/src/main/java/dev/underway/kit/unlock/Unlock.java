package dev.underway.kit.unlock;

import dev.underway.api.content.Content;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** A node of the unlock graph. Provide it as a component. Hooks run on the game thread. */
@ConsumerType
public interface Unlock extends Content {
    @Override
    UnlockSpec spec();

    /** It starts to act on an owner: it was unlocked, this version took over, or a save was loaded. */
    default void added(Stint owner) {}

    /** It stops acting on an owner. What was registered on the stint ends by itself afterwards. */
    default void removed(Stint owner) {}
}
