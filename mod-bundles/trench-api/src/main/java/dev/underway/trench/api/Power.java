package dev.underway.trench.api;

import org.osgi.annotation.versioning.ConsumerType;

/** The module that feeds a vehicle's energy. A replacement for {@code trench:power} provides this. Game thread. */
@ConsumerType
public interface Power {
    /** The energy that it makes in a second, as things stand. Asked on every tick. */
    double output();
}
