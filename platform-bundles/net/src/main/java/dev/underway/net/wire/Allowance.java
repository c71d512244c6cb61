package dev.underway.net.wire;

/** A steady rate, of which four seconds can be saved up, since messages come in a burst after a stall. Times are nanoseconds. */
public final class Allowance {
    private static final int SAVED_SECONDS = 4;

    private final double perSecond;
    private double left;
    private long last;

    public Allowance(double perSecond, long now) {
        this.perSecond = perSecond;
        left = perSecond * SAVED_SECONDS;
        last = now;
    }

    public boolean take(double amount, long now) {
        left = Math.min(perSecond * SAVED_SECONDS, left + (now - last) / 1e9 * perSecond);
        last = now;
        if (left < amount) {
            return false;
        }
        left -= amount;
        return true;
    }
}
