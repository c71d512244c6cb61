package dev.underway.api.def;

import dev.underway.api.Id;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/** The defs of one type. Any thread. */
@ProviderType
public interface DefPool<R extends Record> {
    /** An immutable snapshot. The same list is returned until one of them changes. */
    List<Def<R>> all();

    Optional<Def<R>> find(Id id);

    /** Draws by weight. */
    Optional<Def<R>> draw(RandomGenerator random);

    /** Draws by weight among those that have the tag. */
    Optional<Def<R>> draw(String tag, RandomGenerator random);
}
