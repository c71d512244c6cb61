package dev.underway.kit.upgrade;

import org.osgi.annotation.versioning.ConsumerType;

/** An upgrade that one press switches on and the next switches off. Its cooldown starts then. Game thread. */
@ConsumerType
public interface ToggleableUpgrade extends Upgrade {
    /** What is registered on this mount ends when the upgrade is switched off. */
    default void switchedOn(Mount whileOn) {}

    /** Called on switching on, then at each {@link UpgradeSpec#interval()}. Each call costs the energy. */
    default void repeat(Mount whileOn) {}

    /** It was switched off, ran out of energy, or is about to be removed. */
    default void switchedOff(Mount whileOn) {}
}
