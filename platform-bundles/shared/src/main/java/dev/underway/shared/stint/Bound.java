package dev.underway.shared.stint;

import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.Stint;

/** A stint as its system sees it: with the content, and the entity whose state asks for it. */
public final class Bound<T> implements Stint {
    private final Extension<T> content;
    private final Entity holder;
    private final Entity entity;
    private final Scope.Child scope;
    private Cause cause;

    Bound(Extension<T> content, Entity holder, Entity entity, Cause cause) {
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

    void cause(Cause value) {
        cause = value;
    }
}
