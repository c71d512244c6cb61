package dev.underway.api.state;

import dev.underway.api.entity.Entity;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** A record for each entity, which goes when the entity does. Game thread, while the mod is live. */
@ProviderType
public interface EntityState<R extends Record> {
    /** The entity's record, or the initial one if it has none. */
    R get(Entity entity);

    void set(Entity entity, R value);

    boolean has(Entity entity);

    void clear(Entity entity);

    default R update(Entity entity, UnaryOperator<R> change) {
        R value = change.apply(get(entity));
        set(entity, value);
        return value;
    }
}
