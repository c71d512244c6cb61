package dev.underway.kernel.felix;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Threads that each do one piece of work. A few are started ahead, since the start of one takes longer than a small
 * mod's activation. Any thread, but for {@link #restock}.
 */
public final class FreshThreads implements AutoCloseable {
    private static final int SPARES = 2;

    private record Spare(Thread thread, CompletableFuture<Runnable> work) {}

    private final Queue<Spare> spares = new ConcurrentLinkedQueue<>();

    public Thread start(String name, Runnable work) {
        Spare spare = spares.poll();
        if (spare == null) {
            return started("underway " + name, work);
        }
        spare.thread().setName("underway " + name);
        spare.work().complete(work);
        return spare.thread();
    }

    /** Worker thread, because a thread keeps the class loaders of the code that started it. */
    public void restock() {
        while (spares.size() < SPARES) {
            CompletableFuture<Runnable> work = new CompletableFuture<>();
            spares.add(new Spare(started("underway-spare", () -> work.join().run()), work));
        }
    }

    @Override
    public void close() {
        for (Spare spare = spares.poll(); spare != null; spare = spares.poll()) {
            spare.work().complete(() -> {});
        }
    }

    private static Thread started(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
