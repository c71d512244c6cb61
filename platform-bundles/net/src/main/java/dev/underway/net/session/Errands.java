package dev.underway.net.session;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Slow work, done in order on a thread of its own, and the way back to the game thread. */
public final class Errands implements AutoCloseable {
    private final Queue<Runnable> back = new ConcurrentLinkedQueue<>();
    private final ThreadPoolExecutor worker;

    public Errands(String name) {
        worker = new ThreadPoolExecutor(
                0,
                1,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(work, name);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
    }

    public void run(Runnable work) {
        worker.execute(work);
    }

    /** The result is handed over in a later {@link #finish}. */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        run(() -> {
            T result = work.get();
            post(() -> then.accept(result));
        });
    }

    /** Any thread. */
    public void post(Runnable task) {
        back.add(task);
    }

    /** Game thread. */
    public void finish() {
        for (Runnable task = back.poll(); task != null; task = back.poll()) {
            task.run();
        }
    }

    /** What has been asked for is still done. */
    @Override
    public void close() {
        worker.shutdown();
    }

    /** Waits for that. */
    public void await() {
        try {
            var unused = worker.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
