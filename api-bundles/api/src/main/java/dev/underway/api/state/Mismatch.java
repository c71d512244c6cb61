package dev.underway.api.state;

/** One way in which the running mods differ from those of a save or a blueprint. The text is for a player. */
public record Mismatch(Type type, String mod, String text) {

    /** What differs. Nothing is lost by any of them. */
    public enum Type {
        MISSING,
        OTHER_VERSION,
        /** The mod runs, and did not when the save was made. */
        ADDED,
        /** State that a later version wrote, and that waits for such a version. */
        NEWER_STATE,
        /** State that its mod failed to read, for which the mod is suspended. */
        UNREADABLE_STATE
    }
}
