package dev.underway.api.content;

import dev.underway.api.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What all content says of itself. Immutable: each setter returns a changed copy. A kind of content with more to say
 * extends this class, with itself as {@code S}.
 */
@ConsumerType
public abstract class Spec<S extends Spec<S>> implements Cloneable {
    private final String id;
    private Order order = Order.DEFAULT;
    private @Nullable String replaces;

    protected Spec(String id) {
        this.id = Objects.requireNonNull(id, "id");
    }

    /** The spec of content that has nothing more to say than its id. */
    public static Plain named(String id) {
        return new Plain(id);
    }

    /** The id as the mod wrote it: usually a bare name, which the platform puts under the mod's id. */
    public final String id() {
        return id;
    }

    public final Order order() {
        return order;
    }

    public final Optional<String> replaces() {
        return Optional.ofNullable(replaces);
    }

    /** Stands in for other content, under the other's id, for as long as this content is there. */
    public final S replaces(String other) {
        return with((Spec<S> copy) -> copy.replaces = other);
    }

    /** Higher goes first. The default is 0. */
    public final S priority(int priority) {
        return ordered(order.priority(priority));
    }

    /** Goes before other content ({@code mod:name}), or before all of a mod's ({@code mod}). */
    public final S before(String other) {
        return ordered(order.before(other));
    }

    /** Goes after other content ({@code mod:name}), or after all of a mod's ({@code mod}). */
    public final S after(String other) {
        return ordered(order.after(other));
    }

    private S ordered(Order changed) {
        return with((Spec<S> copy) -> copy.order = changed);
    }

    /** Returns a shallow copy with one change made, for writing setters. */
    @SuppressWarnings("unchecked")
    protected final S with(Consumer<? super S> change) {
        try {
            S copy = (S) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** The list with more members, for writing setters that add. */
    @SafeVarargs
    protected static <T> List<T> plus(Collection<T> members, T... more) {
        List<T> all = new ArrayList<>(members);
        for (T member : more) {
            all.add(member);
        }
        return List.copyOf(all);
    }

    /** A spec with only what all content has. */
    public static final class Plain extends Spec<Plain> {
        private Plain(String id) {
            super(id);
        }
    }
}
