package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Frame;
import dev.underway.kernel.spi.Sentry;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * On the game thread, a guarded call like any hook. Elsewhere there is no time limit, and a fault is passed to the game
 * thread. It is a record because the JIT compiler takes a record's fields for constants.
 *
 * @param waiting counts the faults on their way, so that they do not pile up while the game is not ticking
 */
public record AnyThreadSentry(Guard guard, Gate gate, Owner owner, String what, AtomicInteger waiting)
        implements Sentry {
    private static final int MOST_WAITING = 10;

    @Override
    public @Nullable Object enter() {
        if (gate.onGameThread()) {
            return guard.admits(owner) ? guard.calls().enter(owner) : null;
        }
        return owner.runs() ? this : null;
    }

    @Override
    public void leave(Object token) {
        if (token instanceof Frame frame) {
            guard.leave(frame);
        }
    }

    @Override
    public void failed(Object token, Throwable thrown) {
        if (token instanceof Frame frame) {
            try {
                guard.failed(frame, owner, what, thrown);
            } finally {
                guard.leave(frame);
            }
        } else if (gate.onGameThread()) {
            guard.blame(owner, what, thrown);
        } else if (waiting.get() < MOST_WAITING) {
            Runnable blame = guard.blameLater(owner, what, thrown);
            waiting.incrementAndGet();
            gate.post(() -> {
                waiting.decrementAndGet();
                blame.run();
            });
        }
    }
}
