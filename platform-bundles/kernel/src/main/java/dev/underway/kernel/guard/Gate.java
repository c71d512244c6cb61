package dev.underway.kernel.guard;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The way onto the game thread: work waits here for the gap between two ticks. */
public final class Gate {
    private static final long LOOK_NANOS = 1_000_000;

    /** A game that has not ticked by then is in no hurry. */
    private static final int QUIET_LOOKS = 250;

    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final Guard guard;
    private volatile Thread gameThread = Thread.currentThread();
    private volatile boolean pumping;
    private volatile boolean closed;

    public Gate(Guard guard) {
        this.guard = guard;
    }

    public Thread gameThread() {
        return gameThread;
    }

    public boolean onGameThread() {
        return Thread.currentThread() == gameThread;
    }

    /** Whether the caller is a hook, and so in the middle of a tick. */
    public boolean insideHook() {
        return onGameThread() && guard.busy();
    }

    /** Makes the caller the game thread, and runs what is waiting. */
    public void open() {
        if (!onGameThread()) {
            gameThread = Thread.currentThread();
        }
        requireBetweenTicks();
        for (Runnable work = waiting.poll(); work != null; work = waiting.poll()) {
            work.run();
        }
    }

    public void requireGameThread(String what) {
        if (!onGameThread()) {
            throw new IllegalStateException(what + " belongs to the game thread, and this is the thread '"
                    + Thread.currentThread().getName() + "'. From @Activate, use mod.onStart(...);"
                    + " from other threads, hand the result back with async(...).");
        }
    }

    public void requireBetweenTicks() {
        if (insideHook()) {
            throw new IllegalStateException(
                    "A hook is in the middle of a tick, so it cannot tick, save, load or wait for a change of mods."
                            + " To change mods, use Mods.submit(...).");
        }
    }

    public void post(Runnable work) {
        waiting.add(work);
        if (closed) {
            abandon();
        } else if (pumping) {
            LockSupport.unpark(gameThread);
        }
    }

    /** Runs work now on the game thread, and otherwise at the next gap. */
    public void soon(Runnable work) {
        if (onGameThread()) {
            work.run();
        } else {
            post(work);
        }
    }

    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        Errand<T> errand = new Errand<>(work, new CompletableFuture<>());
        post(errand);
        return errand.result();
    }

    /** Runs work on the game thread, and returns its result or throws what it threw. */
    public <T> T call(Supplier<T> work) {
        return onGameThread() ? work.get() : join(submit(work));
    }

    /**
     * As {@link #call}, but the caller looks for the result now and then, and is not woken. The system tends to run a
     * woken thread on the waker's core, in its place, which costs the game thread more than a whole commit.
     */
    public <T> T callQuietly(Supplier<T> work) {
        if (onGameThread() || pumping) {
            return call(work);
        }
        CompletableFuture<T> result = submit(work);
        for (int look = 0; look < QUIET_LOOKS && !result.isDone(); look++) {
            LockSupport.parkNanos(this, LOOK_NANOS);
        }
        return join(result);
    }

    /** Waits for something that may need the game thread. The game thread itself serves the gate meanwhile. */
    public <T> T await(CompletableFuture<T> result) {
        requireBetweenTicks();
        if (onGameThread()) {
            Thread waiter = Thread.currentThread();
            var unused = result.whenComplete((value, failure) -> LockSupport.unpark(waiter));
            boolean nested = pumping;
            boolean interrupted = false;
            pumping = true;
            try {
                while (onGameThread() && !result.isDone()) {
                    open();
                    interrupted |= Thread.interrupted();
                    if (!result.isDone() && waiting.isEmpty()) {
                        LockSupport.park(this);
                    }
                }
                if (onGameThread()) {
                    open();
                }
            } finally {
                pumping = nested;
                if (interrupted) {
                    waiter.interrupt();
                }
            }
        }
        return join(result);
    }

    /** Keeps the game thread in one gap, where it runs only what it is handed, until the hold is closed. */
    public Hold hold() {
        Hold hold = new Hold();
        post(hold::serve);
        return hold;
    }

    /** Fails what is waiting, and all that comes later. */
    public void close() {
        closed = true;
        abandon();
    }

    private void abandon() {
        for (Runnable work = waiting.poll(); work != null; work = waiting.poll()) {
            if (work instanceof Errand<?> errand) {
                errand.result().completeExceptionally(new IllegalStateException("The platform has been closed."));
            }
        }
    }

    private static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    private record Errand<T>(Supplier<T> work, CompletableFuture<T> result) implements Runnable {
        @Override
        public void run() {
            try {
                result.complete(work.get());
            } catch (RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
        }
    }

    /** See {@link #hold}. */
    public static final class Hold implements AutoCloseable {
        private volatile CompletableFuture<Optional<Runnable>> next = new CompletableFuture<>();
        private final CompletableFuture<Optional<Runnable>> first = next;

        private Hold() {}

        public <T> T call(Supplier<T> work) {
            Errand<T> errand = new Errand<>(work, new CompletableFuture<>());
            CompletableFuture<Optional<Runnable>> turn = next;
            CompletableFuture<Optional<Runnable>> following = new CompletableFuture<>();
            next = following;
            turn.complete(Optional.of(() -> {
                errand.run();
                following.join().ifPresent(Runnable::run);
            }));
            return join(errand.result());
        }

        private void serve() {
            first.join().ifPresent(Runnable::run);
        }

        @Override
        public void close() {
            next.complete(Optional.empty());
        }
    }
}
