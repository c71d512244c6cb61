package dev.underway.kernel.guard;

import dev.underway.kernel.spi.Sentry;
import org.jspecify.annotations.Nullable;

/** For code that cannot run long. It leaves no mark for the watchdog, which is most of what a guarded call costs. */
public record BriefSentry(AnyThreadSentry whole) implements Sentry {
    @Override
    public @Nullable Object enter() {
        return whole.owner().runs() ? this : whole.enter();
    }

    @Override
    public void leave(Object token) {
        whole.leave(token);
    }

    @Override
    public void failed(Object token, Throwable thrown) {
        whole.failed(token, thrown);
    }
}
