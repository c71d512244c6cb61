package dev.underway.kit.upgrade;

import org.osgi.annotation.versioning.ConsumerType;

/** An upgrade that builds charge while its button is held, and acts when it is let go. Game thread. */
@ConsumerType
public interface ChargeableUpgrade extends Upgrade {
    /** The charge runs from 0 to 1, which it reaches after {@link UpgradeSpec#chargeTime()}. */
    Use released(Mount mount, double charge);
}
