package dev.underway.kit.mutator;

import dev.underway.api.Id;
import dev.underway.api.Internal;
import dev.underway.api.Ticks;
import dev.underway.api.state.Data;
import java.util.Optional;

/** A mutator, and how to apply it. Immutable: each setter returns a changed copy. The kit does not keep it. */
public final class Application {
    private final Id mutator;
    private final Optional<Object> data;
    private final Optional<Lifetime> lifetime;
    private final Reach reach;

    private Application(Id mutator, Optional<Object> data, Optional<Lifetime> lifetime, Reach reach) {
        this.mutator = mutator;
        this.data = data;
        this.lifetime = lifetime;
        this.reach = reach;
    }

    /** To one entity, with the data and the lifetime of the mutator's spec. */
    public static Application of(Id mutator) {
        return new Application(mutator, Optional.empty(), Optional.empty(), Reach.ENTITY);
    }

    public Id mutator() {
        return mutator;
    }

    /** With a record of the mutator's own type. */
    public Application data(Record value) {
        return new Application(mutator, Optional.of(value), lifetime, reach);
    }

    /** With named values, for a caller that cannot see that type. Those left out are taken from the spec. */
    public Application data(Data value) {
        return new Application(mutator, Optional.of(value), lifetime, reach);
    }

    /** The record or the {@link Data} that was given. */
    @Internal
    public Optional<Object> data() {
        return data;
    }

    public Application lasts(Lifetime value) {
        return new Application(mutator, data, Optional.of(value), reach);
    }

    public Application lasts(Ticks ticks) {
        return lasts(Lifetime.of(ticks));
    }

    public Optional<Lifetime> lasts() {
        return lifetime;
    }

    public Application reach(Reach value) {
        return new Application(mutator, data, lifetime, value);
    }

    public Reach reach() {
        return reach;
    }
}
