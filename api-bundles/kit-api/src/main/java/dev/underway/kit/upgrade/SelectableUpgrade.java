package dev.underway.kit.upgrade;

import org.osgi.annotation.versioning.ConsumerType;

/** An upgrade that acts when its button is pressed. Game thread. */
@ConsumerType
public interface SelectableUpgrade extends Upgrade {
    /** Called only when the cooldown is over and the vehicle has the energy. */
    Use used(Mount mount);
}
