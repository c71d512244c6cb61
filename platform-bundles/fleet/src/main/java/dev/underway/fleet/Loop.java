package dev.underway.fleet;

import dev.underway.api.Log;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A thread that does a round of work, and then rests for as long as that says, or until it is woken. */
final class Loop {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(2);

    interface Round {
        Duration run() throws IOException;
    }

    private final Semaphore bell = new Semaphore(0);
    private volatile boolean stopped;

    void start(String name, Round round, Log log) {
        Thread thread = new Thread(() -> repeat(round, log), name);
        thread.setDaemon(true);
        thread.start();
    }

    void wake() {
        bell.release();
    }

    /** It does not wait for the round at hand, which may itself be waiting for the game thread. */
    void stop() {
        stopped = true;
        wake();
    }

    private void repeat(Round round, Log log) {
        String told = "";
        while (!stopped) {
            Duration rest = AFTER_FAILURE;
            try {
                rest = round.run();
                told = "";
            } catch (IOException | RuntimeException failure) {
                if (!stopped && !told.equals(failure.toString())) {
                    told = failure.toString();
                    log.error("The fleet's work failed, and is tried again: " + failure, failure);
                }
            }
            try {
                if (bell.tryAcquire(rest.toMillis(), TimeUnit.MILLISECONDS)) {
                    bell.drainPermits();
                }
            } catch (InterruptedException interrupted) {
                return;
            }
        }
    }
}
