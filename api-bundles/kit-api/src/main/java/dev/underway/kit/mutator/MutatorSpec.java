package dev.underway.kit.mutator;

import dev.underway.api.Ticks;
import dev.underway.api.content.Spec;
import dev.underway.api.state.StateSpec;
import java.util.Optional;

/** What a stat mutator says of itself. Immutable. */
public final class MutatorSpec<D extends Record> extends Spec<MutatorSpec<D>> {
    private final StateSpec<D> data;
    private boolean unique = true;
    private boolean absorbable = true;
    private boolean saved;
    private Lifetime lifetime = Lifetime.FOR_GOOD;
    private Optional<Icon> icon = Optional.empty();

    private MutatorSpec(String id, StateSpec<D> data) {
        super(id);
        this.data = data;
    }

    public static MutatorSpec<NoData> of(String id) {
        return of(id, new NoData());
    }

    /** A mutator with data. This record is used where it is applied without any. */
    public static <D extends Record> MutatorSpec<D> of(String id, D data) {
        return of(id, StateSpec.of(id, data));
    }

    /** The same, for data that has versions and migrations. */
    public static <D extends Record> MutatorSpec<D> of(String id, StateSpec<D> data) {
        return new MutatorSpec<>(id, data);
    }

    public StateSpec<D> data() {
        return data;
    }

    /** Whether applying it again takes the place of the earlier application, as by default, or stacks on it. */
    public MutatorSpec<D> unique(boolean value) {
        return with(copy -> copy.unique = value);
    }

    public boolean unique() {
        return unique;
    }

    /** Whether {@link Mutators#absorb} strips it. The default is true. */
    public MutatorSpec<D> absorbable(boolean value) {
        return with(copy -> copy.absorbable = value);
    }

    public boolean absorbable() {
        return absorbable;
    }

    /** Whether it is written to saves. The default is false. */
    public MutatorSpec<D> saved(boolean value) {
        return with(copy -> copy.saved = value);
    }

    public boolean saved() {
        return saved;
    }

    /** How long it lasts where the application does not say. The default is for good. */
    public MutatorSpec<D> lasts(Lifetime value) {
        return with(copy -> copy.lifetime = value);
    }

    public MutatorSpec<D> lasts(Ticks ticks) {
        return lasts(Lifetime.of(ticks));
    }

    public Lifetime lasts() {
        return lifetime;
    }

    /** Shows it on the HUD. The kit passes both texts on as they are. */
    public MutatorSpec<D> icon(String image, String name) {
        return with(copy -> copy.icon = Optional.of(new Icon(image, name)));
    }

    public Optional<Icon> icon() {
        return icon;
    }

    /** What the game draws for a buff, and what it calls it. */
    public record Icon(String image, String name) {}
}
