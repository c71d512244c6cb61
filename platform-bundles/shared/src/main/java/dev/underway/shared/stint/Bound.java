package dev.underway.shared.stint;

import dev.underway.api.Order;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.internal.Scoped;
import dev.underway.kit.Cause;
import dev.underway.kit.Stint;
import java.util.function.UnaryOperator;

/** A stint as its system sees it: with the content, and the entity whose state asks for it. */
public final class Bound<T> implements Stint, Scoped {
    private final Extension<T> content;
    private final Entity holder;
    private final Entity entity;
    private final Scope.Child scope;
    private final Order layer;
    private Cause cause;

    Bound(Extension<T> content, Entity holder, Entity entity, Order layer, Cause cause) {
        this.layer = layer;
        this.content = content;
        this.holder = holder;
        this.entity = entity;
        this.cause = cause;
        scope = content.scope().child(Long.toString(holder.id()));
    }

    public Extension<T> content() {
        return content;
    }

    public Entity holder() {
        return holder;
    }

    @Override
    public Entity entity() {
        return entity;
    }

    @Override
    public Scope.Child scope() {
        return scope;
    }

    @Override
    public Cause cause() {
        return cause;
    }

    @Override
    public Registration modify(UnaryOperator<Stats> change) {
        return layer(entity.stats(), layer, (base, soFar) -> change.apply(soFar));
    }

    /** Opens a part of this stint that can end before it, by cancelling its scope. */
    public Phase phase(String name) {
        return new Phase(this, scope.child(name), layer);
    }

    void cause(Cause value) {
        cause = value;
    }
}
