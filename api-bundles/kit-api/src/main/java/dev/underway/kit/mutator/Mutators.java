package dev.underway.kit.mutator;

import dev.underway.api.Id;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Applies, queries and removes stat mutators. A service, for games and mods; game thread. */
@ProviderType
public interface Mutators {
    /** The place of the mutators among the layers of an entity's stats: after upgrades and others of default order. */
    Order LAYER = Order.of(-1000);

    default Result apply(Entity entity, Id mutator) {
        return apply(entity, Application.of(mutator));
    }

    Result apply(Entity entity, Application application);

    /** An immutable snapshot of what is on an entity, oldest first, with what it inherits and with placeholders. */
    List<Applied> on(Entity entity);

    /** The same, for one mutator. */
    default List<Applied> on(Entity entity, Id mutator) {
        return on(entity).stream()
                .filter(applied -> applied.mutator().equals(mutator))
                .toList();
    }

    /** Whether this mutator acts on the entity. Allocates nothing. */
    boolean has(Entity entity, Id mutator);

    /** The icons to show for an entity, by id. */
    List<Buff> buffs(Entity entity);

    /** Ends the entity's own applications of a mutator, and says how many there were. */
    int remove(Entity entity, Id mutator);

    /** Strips the entity's own applications that can be absorbed, and returns the mutator of each. Placeholders stay. */
    List<Id> absorb(Entity entity);

    /** Reports that a round has ended, which counts down all that lasts for rounds. */
    void endRound();
}
