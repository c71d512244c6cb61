package dev.underway.kit.mutator;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One application of a mutator. It stays valid across swaps, and holds nothing of a mod that has gone. Game thread. */
@ProviderType
public interface Applied {
    Id mutator();

    /** The entity that it was applied to. For one that is inherited, that is an ancestor. */
    Entity entity();

    /** The time that it has left, or empty once it has ended. */
    Optional<Lifetime> remaining();

    /** True while it cannot act, because its mod has gone or is older than its data. Its time stands still. */
    boolean placeholder();

    Data data();

    /** The data as the mutator's own record. Empty for another type, for a placeholder, and once it has ended. */
    <D extends Record> Optional<D> data(Class<D> type);

    /** Ends it. Doing so again changes nothing. */
    void remove();
}
