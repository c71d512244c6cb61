package dev.underway.kit.upgrade;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Cause;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** One upgrade acting in one slot. As a scope, it ends when the upgrade is taken out or its mod goes. Game thread. */
@ProviderType
public interface Mount extends Scope {
    Entity vehicle();

    Slot slot();

    /** The part's own entity, a child of the vehicle. State that is kept on it belongs to this slot alone. */
    Entity part();

    /** How many of this upgrade the vehicle has: with this one when it is added, without it when it is taken out. */
    int count();

    /** Why the hook that is running was called. */
    Cause cause();

    /** Changes the vehicle's stats for as long as this scope lasts: {@code modify(s -> s.plus(SPEED, 2))}. */
    default Registration modify(UnaryOperator<Stats> change) {
        return layer(vehicle().stats(), (base, soFar) -> change.apply(soFar));
    }
}
