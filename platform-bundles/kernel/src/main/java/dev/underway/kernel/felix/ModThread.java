package dev.underway.kernel.felix;

import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Patience;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.version.ModVersion;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a mod's activation or deactivation on a thread that can be given up. Each call has a new thread, so that no
 * thread-local of the mod stays behind on one of ours.
 */
public final class ModThread {
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Duration limit;
    private final Brakes brakes;
    private final FreshThreads threads;

    public ModThread(Duration limit, Brakes brakes, FreshThreads threads) {
        this.threads = threads;
        this.brakes = brakes;
        this.limit = limit;
    }

    public FreshThreads threads() {
        return threads;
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
        CountDownLatch done = new CountDownLatch(1);
        AtomicReference<@Nullable Refusal> failure = new AtomicReference<>();
        Thread thread = threads.start(version + " " + what, () -> {
            try {
                work.run();
            } catch (Throwable thrown) {
                failure.set(
                        thrown instanceof Refusal refusal
                                ? refusal
                                : Refusal.thrown(version.id(), "its " + what, thrown));
            } finally {
                done.countDown();
            }
        });
        if (!awaited(done, limit)) {
            Refusal refusal = overran(version, what, thread, done);
            if (!awaited(done, GRACE)) {
                version.stuck(thread);
            }
            throw refusal;
        }
        Refusal refusal = failure.get();
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Notes where the thread is, and stops the mod's code on it until the latch opens. */
    public Refusal overran(ModVersion version, String what, Thread thread, CountDownLatch done) {
        Refusal refusal = new Refusal(
                version.id(),
                Problem.failed(
                        "Its " + what + " did not return within " + limit.toMillis() + " ms" + Faults.place(thread)
                                + ".",
                        "Its author must move slow or endless work to mod.async(...)."),
                Faults.stack(thread));
        brakes.stop(thread, version.owner(), "its " + what + " took too long", () -> done.getCount() == 0);
        return refusal;
    }

    private static boolean awaited(CountDownLatch done, Duration time) {
        try {
            return Patience.await(done, time);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
