package dev.underway.kit.artifact;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** A reward that an entity holds. Provide it as a component. Game thread. */
@ConsumerType
public interface Artifact extends Content {
    @Override
    ArtifactSpec spec();

    /** It starts to act: it was taken, its time came, this version took over, or a save was loaded. */
    default void activated(ArtifactInfo artifact, Stint holder) {}

    /** It stops acting. What was registered on the stint ends by itself afterwards. */
    default void deactivated(ArtifactInfo artifact, Stint holder) {}

    /** Returns the stats of an entity that it boosts, with the change made. Called when the stats are rebuilt. */
    default Stats boost(Stats soFar, double strength) {
        return soFar;
    }
}
