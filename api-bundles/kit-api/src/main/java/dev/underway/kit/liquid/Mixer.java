package dev.underway.kit.liquid;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns liquids into another. Provide it as a component. It rests while no mod provides one of them. Game thread. */
@ConsumerType
public interface Mixer extends Content {
    @Override
    MixerSpec spec();

    /** The filter. Asked once a second, for each container that holds all its inputs. */
    default boolean mixesIn(Entity container, Vessel vessel) {
        return true;
    }
}
