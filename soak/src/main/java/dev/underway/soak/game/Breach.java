package dev.underway.soak.game;

/** A check that failed. */
public final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final Check check;

    Breach(Check check, String what) {
        super(what);
        this.check = check;
    }

    public Check check() {
        return check;
    }
}
