package dev.underway.api.mods;

/** Where an installed mod stands. */
public enum ModState {
    ACTIVE,
    /** Switched off by the user. */
    DISABLED,
    /** Waits for something that it needs, and starts by itself when that comes. */
    BLOCKED,
    /** Could not start. */
    FAILED,
    /** Stopped by the platform for its faults. */
    SUSPENDED
}
