package dev.underway.api.mods;

/** Published between ticks when something has happened to a mod that a player should hear of. The text is one line. */
public record Notice(Type type, String mod, String text) {
    /** What happened. */
    public enum Type {
        STARTED,
        SWAPPED,
        STOPPED,
        ROLLED_BACK,
        SUSPENDED,
        REFUSED
    }
}
