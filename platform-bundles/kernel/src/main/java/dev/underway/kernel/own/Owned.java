package dev.underway.kernel.own;

import dev.underway.api.Registration;
import dev.underway.kernel.guard.Gate;
import org.jspecify.annotations.Nullable;

/**
 * Something in a scope. It is switched on while its mod is live, and can be switched off and on again, which is how a
 * failed commit gives the old version back as it was. Switching happens on the game thread.
 */
abstract class Owned implements Registration {
    private final Lifetime lifetime;
    private @Nullable OwnedScope holder;
    private volatile boolean cancelled;
    private volatile boolean on;

    Owned(Lifetime lifetime) {
        this.lifetime = lifetime;
    }

    void begin() {}

    void end() {}

    /** Lets go for good. Any thread. */
    void dispose() {}

    final Lifetime lifetime() {
        return lifetime;
    }

    final boolean on() {
        return on;
    }

    final boolean cancelled() {
        return cancelled;
    }

    final void heldBy(OwnedScope scope) {
        holder = scope;
    }

    final void switchOn() {
        if (!on && !cancelled) {
            on = true;
            begin();
        }
    }

    final void switchOff() {
        if (on) {
            on = false;
            end();
        }
    }

    @Override
    public final void cancel() {
        synchronized (lifetime) {
            if (cancelled) {
                return;
            }
            cancelled = true;
            if (holder != null) {
                holder.drop(this);
            }
        }
        Gate gate = lifetime.machinery().gate();
        if (lifetime.owner().live() && !gate.onGameThread()) {
            gate.post(this::finish);
        } else {
            finish();
        }
    }

    private void finish() {
        switchOff();
        dispose();
    }
}
