package dev.underway.upgrades;

import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.internal.Scoped;
import dev.underway.kit.Cause;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Upgrade;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** What a hook is handed, and the way to call that hook under the fault guard. */
class KitMount implements Mount, Scoped {
    private final Part part;
    private final Extension<? extends Upgrade> extension;
    private final Scope.Child scope;
    private Cause cause = Cause.PLAY;

    KitMount(Part part, Extension<? extends Upgrade> extension, Scope.Child scope) {
        this.part = part;
        this.extension = extension;
        this.scope = scope;
    }

    @Override
    public Scope.Child scope() {
        return scope;
    }

    @Override
    public Entity vehicle() {
        return part.slot().vehicle().entity();
    }

    @Override
    public Slot slot() {
        return part.slot();
    }

    @Override
    public Entity part() {
        return part.entity();
    }

    @Override
    public int count() {
        return part.slot().vehicle().count(part.upgrade());
    }

    @Override
    public Cause cause() {
        return cause;
    }

    boolean run(BiConsumer<Upgrade, KitMount> hook, Cause why) {
        Cause outer = cause;
        cause = why;
        try {
            return extension.run(hook, this);
        } finally {
            cause = outer;
        }
    }

    <R> R call(BiFunction<Upgrade, KitMount, R> hook, Cause why, R fallback) {
        Cause outer = cause;
        cause = why;
        try {
            return extension.call(hook, this, fallback);
        } finally {
            cause = outer;
        }
    }
}
