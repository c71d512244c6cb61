package dev.underway.trench.api;

import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of vehicle. A new game starts in the first one, in the common order. */
@ConsumerType
public interface Submarine extends Content {
    @Override
    SubmarineSpec spec();
}
