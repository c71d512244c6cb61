package dev.underway.kernel.swap;

import dev.underway.api.Log;
import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The one thread on which transactions run, one at a time. */
public final class Worker {
    private final AtomicInteger pending = new AtomicInteger();
    private final Gate gate;
    private final Log log;
    private final ThreadPoolExecutor thread =
            new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread worker = new Thread(work, "underway-worker");
                worker.setDaemon(true);
                return worker;
            });

    public Worker(Gate gate, Log log) {
        this.gate = gate;
        this.log = log;
        // Now, because a thread that a mod's call started would keep that mod's class loader.
        thread.prestartCoreThread();
    }

    public <T> CompletableFuture<T> submit(Supplier<T> job) {
        pending.incrementAndGet();
        try {
            return CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            return job.get();
                        } finally {
                            pending.decrementAndGet();
                        }
                    },
                    thread);
        } catch (RejectedExecutionException closed) {
            pending.decrementAndGet();
            return CompletableFuture.failedFuture(new IllegalStateException("The platform has been closed."));
        }
    }

    /** For a job that nobody waits for. */
    public void run(Runnable job) {
        var unused = submit(() -> {
            try {
                job.run();
            } catch (RuntimeException | Error failure) {
                log.error("The platform itself failed: " + Faults.summary(failure), failure);
            }
            return true;
        });
    }

    /** Waits for a job, and turns a refusal into an {@link IllegalArgumentException} with a message for the user. */
    public <T> T forUser(Supplier<T> job) {
        gate.requireBetweenTicks();
        try {
            return gate.await(submit(job));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.problem().forUser(), refusal);
        }
    }

    /** Returns when no job is left, and the game thread has heard what the jobs had to tell it. */
    public void settle() {
        do {
            gate.await(submit(() -> true));
            gate.await(gate.submit(() -> true));
        } while (pending.get() > 0);
    }

    /** Takes one last job after those that are waiting. */
    public CompletableFuture<Boolean> close(Runnable last) {
        CompletableFuture<Boolean> closed = submit(() -> {
            last.run();
            return true;
        });
        thread.shutdown();
        return closed;
    }
}
