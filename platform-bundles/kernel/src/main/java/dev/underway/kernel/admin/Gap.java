package dev.underway.kernel.admin;

import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.swap.Workshop;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes a thread that is about to stop something wait until the game has let go of it. */
final class Gap {
    private Gap() {}

    /**
     * @param silence stops all calls into the thing at once, for when there is no waiting: the caller is itself a hook,
     *     or the game has stopped ticking
     * @param letGo runs between ticks in any case
     */
    static void await(Workshop shop, Runnable silence, Runnable letGo) {
        Gate gate = shop.core().gate();
        if (gate.onGameThread() && !gate.insideHook()) {
            letGo.run();
            return;
        }
        CompletableFuture<Boolean> done = gate.submit(() -> {
            letGo.run();
            return true;
        });
        try {
            done.get(gate.onGameThread() ? 0 : shop.modThread().limit().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException notBetweenTicks) {
            silence.run();
        } catch (InterruptedException interrupted) {
            silence.run();
            Thread.currentThread().interrupt();
        }
    }
}
