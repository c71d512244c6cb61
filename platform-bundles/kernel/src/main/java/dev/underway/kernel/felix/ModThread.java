package dev.underway.kernel.felix;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.version.ModVersion;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a mod's activation or deactivation on a thread that can be given up. Each call has a new thread, so that no
 * thread-local of the mod stays behind on one of ours.
 */
public final class ModThread {
    private static final long GRACE_MILLIS = 200;

    private final Duration limit;

    public ModThread(Duration limit) {
        this.limit = limit;
    }

    public Duration limit() {
        return limit;
    }

    /**
     * Throws {@link Refusal} if the work does, or if it overruns.
     *
     * @param what such as "activation"
     */
    public void run(ModVersion version, String what, Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread thread = start(version + " " + what, task);
        try {
            task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof Refusal refusal
                    ? refusal
                    : Refusal.thrown(version.id(), "its " + what, failure);
        } catch (TimeoutException | InterruptedException overran) {
            Refusal refusal = overran(version, what, thread);
            try {
                thread.join(GRACE_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
            if (thread.isAlive()) {
                version.stuck(thread);
            }
            throw refusal;
        }
    }

    /** Notes where the thread is, and interrupts it. */
    public Refusal overran(ModVersion version, String what, Thread thread) {
        Refusal refusal = new Refusal(
                version.id(),
                Problem.failed(
                        "Its " + what + " did not return within " + limit.toMillis() + " ms" + Faults.place(thread)
                                + ".",
                        "Its author must move slow or endless work to mod.async(...)."),
                Faults.stack(thread));
        thread.interrupt();
        return refusal;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, "underway " + name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
