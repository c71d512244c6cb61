package dev.underway.internal;

import dev.underway.api.Layer;
import dev.underway.api.Layers;
import dev.underway.api.Order;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.api.Timer;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A handle that acts as the scope it wraps, so that a hook can write {@code mount.every(...)}. */
@ConsumerType
public interface Scoped extends Scope {
    Scope scope();

    @Override
    default Registration after(Ticks delay, Runnable task) {
        return scope().after(delay, task);
    }

    @Override
    default Registration every(Ticks period, Runnable task) {
        return scope().every(period, task);
    }

    @Override
    default Timer timer(String name, Runnable done) {
        return scope().timer(name, done);
    }

    @Override
    default <T> Registration async(Callable<T> work, Consumer<? super T> then) {
        return scope().async(work, then);
    }

    @Override
    default <E> Registration on(Class<E> type, Order order, Consumer<? super E> listener) {
        return scope().on(type, order, listener);
    }

    @Override
    default <M> Registration layer(Layers<M> target, Order order, Layer<M> layer) {
        return scope().layer(target, order, layer);
    }

    @Override
    default Registration own(AutoCloseable resource) {
        return scope().own(resource);
    }

    @Override
    default Child child(String name) {
        return scope().child(name);
    }
}
