package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.order.Ordering;
import dev.underway.kernel.own.Lifetime;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One content of one version of a mod. */
final class Provided<T> implements Extension<T>, Ordering.Ranked {
    private record Held<T>(Lifetime lifetime, T content, Spec<?> spec, Object prepared) {}

    private final Point<T> point;
    private final Owner owner;
    private final Id ownId;
    private final @Nullable Id replaces;
    private final Order order;
    private final String what;
    private volatile @Nullable Held<T> held;
    private Id id;
    private boolean attached;
    private Scope.@Nullable Child scope;

    Provided(Point<T> point, Lifetime lifetime, T content, Spec<?> spec, Object prepared) {
        this.point = point;
        this.owner = lifetime.owner();
        this.ownId = Id.within(owner.id(), spec.id());
        this.replaces =
                spec.replaces().map(other -> Id.within(owner.id(), other)).orElse(null);
        this.order = lifetime.ordered(spec.order());
        this.what = point.kind().name() + " " + ownId;
        this.held = new Held<>(lifetime, content, spec, prepared);
        this.id = replaces == null ? ownId : replaces;
    }

    @Override
    public Id id() {
        return id;
    }

    @Override
    public String mod() {
        return owner.id();
    }

    @Override
    public Spec<?> spec() {
        return held().spec();
    }

    @Override
    public <P> P prepared(Class<P> type) {
        return type.cast(held().prepared());
    }

    /** Made on first use: most content has none, and so costs the commit nothing for it. */
    @Override
    public synchronized Scope scope() {
        if (!attached) {
            throw new IllegalStateException("The " + what + " of " + owner + " is not attached.");
        }
        if (scope == null) {
            scope = held().lifetime().contentScope(id);
        }
        return scope;
    }

    @Override
    public boolean run(Consumer<? super T> hook) {
        return run((content, consumer) -> consumer.accept(content), hook);
    }

    @Override
    public <A> boolean run(BiConsumer<? super T, ? super A> hook, A argument) {
        Held<T> now = held;
        return now != null && attached && point.guard().run(owner, what, hook, now.content(), argument);
    }

    @Override
    public <R> R call(Function<? super T, ? extends R> hook, R fallback) {
        return call((content, function) -> function.apply(content), hook, fallback);
    }

    @Override
    public <A, R> R call(BiFunction<? super T, ? super A, ? extends R> hook, A argument, R fallback) {
        Held<T> now = held;
        return now == null || !attached
                ? fallback
                : point.guard().call(owner, what, hook, now.content(), argument, fallback);
    }

    @Override
    public Order order() {
        return order;
    }

    @Override
    public String name() {
        return ownId.toString();
    }

    @Override
    public String tieBreak() {
        return owner.id();
    }

    Point<T> point() {
        return point;
    }

    Owner owner() {
        return owner;
    }

    Id ownId() {
        return ownId;
    }

    @Nullable
    Id replaces() {
        return replaces;
    }

    boolean sameObjectAs(Provided<?> other) {
        return held().content() == other.held().content();
    }

    void open(Id standsAs) {
        id = standsAs;
        attached = true;
    }

    void close() {
        if (scope != null) {
            scope.cancel();
        }
        synchronized (this) {
            attached = false;
            scope = null;
        }
    }

    void release() {
        held = null;
    }

    private Held<T> held() {
        Held<T> now = held;
        if (now == null) {
            throw new IllegalStateException("The " + what + " went with " + owner + ".");
        }
        return now;
    }

    @Override
    public String toString() {
        return what + " of " + owner;
    }
}
