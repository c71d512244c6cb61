package dev.underway.kit.mutator;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Stats;
import org.osgi.annotation.versioning.ConsumerType;

/** A change to an entity's stats, with a record of data for each time it is applied. Provide it as a component. */
@ConsumerType
public interface StatMutator<D extends Record> extends Content {
    @Override
    MutatorSpec<D> spec();

    /** Returns the stats with this change made. Called on the game thread, when the stats are rebuilt. */
    Stats mutate(Stats base, Stats soFar, D data);

    /** What one application adds to the number on the buff icon. Game thread. */
    default int stacks(D data) {
        return 1;
    }
}
