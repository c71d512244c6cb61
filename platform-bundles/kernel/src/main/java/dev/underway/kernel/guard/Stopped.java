package dev.underway.kernel.guard;

/** Ends a mod's code from within. It is an error, so that {@code catch (Exception e)} lets it pass. */
final class Stopped extends Error {
    private static final long serialVersionUID = 1L;

    private final boolean reported;

    /** @param reported whether the fault behind it reaches the supervisor by another way */
    Stopped(String why, boolean reported) {
        super(why, null, false, false);
        this.reported = reported;
    }

    boolean reported() {
        return reported;
    }
}
