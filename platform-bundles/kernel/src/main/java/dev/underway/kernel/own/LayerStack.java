package dev.underway.kernel.own;

import dev.underway.api.Layer;
import dev.underway.api.Layers;
import dev.underway.api.Order;
import dev.underway.kernel.guard.Guard;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A base and the layers over it. The value is rebuilt on the first read after a change. Game thread. */
public final class LayerStack<M> implements Layers<M> {
    private @Nullable Lineup<Entry<M>> layers;
    private M base;
    private M value;
    private boolean stale;

    public LayerStack(M base) {
        this.base = Objects.requireNonNull(base, "base");
        this.value = base;
    }

    @Override
    public M base() {
        return base;
    }

    @Override
    public void base(M changed) {
        base = Objects.requireNonNull(changed, "base");
        invalidate();
    }

    @Override
    public void invalidate() {
        // The old value may hold objects of a mod that is leaving, so it goes now and not at the next read.
        value = base;
        stale = true;
    }

    @Override
    public M value() {
        if (stale) {
            stale = false;
            M soFar = base;
            for (Entry<M> entry : entries()) {
                soFar = entry.apply(base, soFar);
            }
            value = soFar;
        }
        return value;
    }

    /** Ends every layer, for a value whose holder has gone. */
    public void clear() {
        entries().forEach(Owned::cancel);
    }

    private List<Entry<M>> entries() {
        return layers == null ? List.of() : layers.inOrder();
    }

    private Lineup<Entry<M>> changing() {
        invalidate();
        if (layers == null) {
            layers = new Lineup<>();
        }
        return layers;
    }

    static final class Entry<M> extends Contribution {
        private final LayerStack<M> stack;
        private final Layer<M> layer;

        Entry(OwnedScope scope, LayerStack<M> stack, Order order, Layer<M> layer) {
            super(scope, order);
            this.stack = stack;
            this.layer = Objects.requireNonNull(layer, "layer");
        }

        M apply(M base, M soFar) {
            Guard guard = lifetime().machinery().guard();
            return on() ? guard.call(lifetime().owner(), "layer", layer::apply, base, soFar, soFar) : soFar;
        }

        @Override
        void begin() {
            stack.changing().add(this);
        }

        @Override
        void end() {
            stack.changing().remove(this);
        }
    }
}
