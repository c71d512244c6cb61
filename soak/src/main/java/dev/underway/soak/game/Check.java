package dev.underway.soak.game;

/** What a soak checks. */
public enum Check {
    /** The installed mods, their versions, states and wiring, and the outcome of each change. */
    MODS,
    STATE,
    SAVES,
    OPTIONS,
    LOADERS,
    THREADS,
    HANDLES,
    MEMORY,
    DISK;

    public Breach breach(String what) {
        return new Breach(this, what);
    }
}
