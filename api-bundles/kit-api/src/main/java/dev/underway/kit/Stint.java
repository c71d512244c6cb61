package dev.underway.kit;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One content acting on one entity: an item on its carrier, a recipe on its crafter. As a scope, it ends when the
 * content leaves the entity or its mod goes. Its named timers and beats carry on across swaps and saves. Game thread.
 */
@ProviderType
public interface Stint extends Scope {
    Entity entity();

    /** Why the hook that is running was called. */
    Cause cause();

    /** Changes the entity's stats for as long as this scope lasts: {@code modify(s -> s.plus(SPEED, 2))}. */
    default Registration modify(UnaryOperator<Stats> change) {
        return layer(entity().stats(), (base, soFar) -> change.apply(soFar));
    }
}
