package dev.underway.kit.upgrade;

import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/** A passive upgrade, and what every other kind has too. Provide it as a component. Hooks run on the game thread. */
@ConsumerType
public interface Upgrade extends Content {
    @Override
    UpgradeSpec spec();

    /** It starts to act in a slot: it was mounted, this version took over, or a save was loaded. */
    default void added(Mount mount) {}

    /** It stops acting in a slot. What was registered on the mount ends by itself afterwards. */
    default void removed(Mount mount) {}
}
