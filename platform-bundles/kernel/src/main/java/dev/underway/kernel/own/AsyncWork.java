package dev.underway.kernel.own;

import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.guard.Owner;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Work on one of its owner's threads, whose result or failure comes back to the game thread. */
final class AsyncWork<T> extends Owned {
    private final Callable<T> work;
    private final Consumer<? super T> then;
    private volatile @Nullable Future<?> running;
    private volatile @Nullable Thread worker;

    AsyncWork(Lifetime lifetime, Callable<T> work, Consumer<? super T> then) {
        super(lifetime);
        this.work = Objects.requireNonNull(work, "work");
        this.then = Objects.requireNonNull(then, "then");
    }

    @Override
    void begin() {
        if (running == null) {
            running = lifetime().threads().submit(this::work);
        }
    }

    @Override
    void dispose() {
        Future<?> started = running;
        if (started != null) {
            started.cancel(true);
        }
        Thread thread = worker;
        if (thread != null) {
            lifetime().machinery().brakes().stopUnlessItEnds(thread, lifetime().owner(), () -> worker == null);
        }
    }

    private void work() {
        Guard guard = lifetime().machinery().guard();
        Owner owner = lifetime().owner();
        worker = Thread.currentThread();
        try {
            T result = work.call();
            handBack(() -> guard.run(owner, "async callback", () -> then.accept(result)));
        } catch (Throwable thrown) {
            handBack(() -> guard.blame(owner, "async work", thrown));
        } finally {
            worker = null;
        }
    }

    private void handBack(Runnable ending) {
        if (!cancelled()) {
            lifetime().machinery().gate().post(() -> {
                if (on() && !cancelled()) {
                    cancel();
                    ending.run();
                }
            });
        }
    }
}
