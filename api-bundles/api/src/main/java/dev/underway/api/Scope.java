package dev.underway.api;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A lifetime that belongs to one version of one mod. All that is registered here ends when the scope does, and runs on
 * the game thread under the fault guard. Any thread may register; what {@code @Activate} registers begins when the
 * version goes live.
 */
@ProviderType
public interface Scope {
    /** Runs a task once, no sooner than the next tick. A swap drops it: use {@link #timer} for one that must last. */
    Registration after(Ticks delay, Runnable task);

    /** Runs a task again and again. If the next version asks for the same period here, the beat is kept. */
    Registration every(Ticks period, Runnable task);

    /** Declares a countdown. If the last version had one of this name running here, this one carries on from it. */
    Timer timer(String name, Runnable done);

    /** Plays a sequence from the next tick on. A step that throws ends it, and a swap drops it. */
    default Registration play(Steps steps) {
        return steps.playIn(this);
    }

    /** Does slow work on one of the mod's own threads, then hands the result over between ticks. */
    <T> Registration async(Callable<T> work, Consumer<? super T> then);

    /** Listens to events of exactly this class. */
    default <E> Registration on(Class<E> type, Consumer<? super E> listener) {
        return on(type, Order.DEFAULT, listener);
    }

    /** Listens to events of exactly this class, at the given place among the listeners. */
    <E> Registration on(Class<E> type, Order order, Consumer<? super E> listener);

    /** Contributes to a layered value, such as an entity's stats. */
    default <M> Registration layer(Layers<M> target, Layer<M> layer) {
        return layer(target, Order.DEFAULT, layer);
    }

    /** Contributes to a layered value, at the given place among its layers. */
    <M> Registration layer(Layers<M> target, Order order, Layer<M> layer);

    /** Closes a resource when this scope ends. */
    Registration own(AutoCloseable resource);

    /** Opens a shorter lifetime. Its name orders its tasks and finds its timers again, so keep it across versions. */
    Child child(String name);

    /** A scope that can be ended before its parent. */
    @ProviderType
    interface Child extends Scope, Registration {}
}
