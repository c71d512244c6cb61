package dev.underway.web.jetty;

import java.util.function.LongSupplier;

/** A steady rate, of which a few seconds can be saved up: messages arrive in a burst after a stall. One thread. */
final class Allowance {
    private static final int SAVED_SECONDS = 4;

    private final int perSecond;
    private final LongSupplier nanos;
    private double left;
    private long last;

    Allowance(int perSecond, LongSupplier nanos) {
        this.perSecond = perSecond;
        this.nanos = nanos;
        left = perSecond * SAVED_SECONDS;
        last = nanos.getAsLong();
    }

    boolean take() {
        long now = nanos.getAsLong();
        left = Math.min(perSecond * SAVED_SECONDS, left + (now - last) / 1e9 * perSecond);
        last = now;
        if (left < 1) {
            return false;
        }
        left--;
        return true;
    }
}
