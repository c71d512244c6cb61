package dev.underway.kit.module;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Cause;
import java.util.List;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** One module's place on one construct. As a scope, it ends with the module. Game thread. */
@ProviderType
public interface Site extends Scope {
    Construct construct();

    /** The construct's entity. */
    default Entity entity() {
        return construct().entity();
    }

    /**
     * An immutable snapshot of the blocks that this module is told of: the construct's own, and for a main-only module
     * those of the sub-constructs too. Empty before {@link ConstructModule#linkAfterBlocks}.
     */
    List<Entity> blocks();

    /** Why the hook that is running was called. */
    Cause cause();

    /** See {@link Construct#module}. */
    default <T> ModuleHandle<T> module(Class<T> type) {
        return construct().module(type);
    }

    /** Changes the construct's stats for as long as the module lasts. */
    default Registration modify(UnaryOperator<Stats> change) {
        return layer(entity().stats(), (base, soFar) -> change.apply(soFar));
    }
}
