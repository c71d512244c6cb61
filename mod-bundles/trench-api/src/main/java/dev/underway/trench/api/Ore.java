package dev.underway.trench.api;

import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of ore. The veins in the rock are shared out among the kinds that running mods provide. */
@ConsumerType
public interface Ore extends Content {
    @Override
    OreSpec spec();
}
