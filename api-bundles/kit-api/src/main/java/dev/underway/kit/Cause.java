package dev.underway.kit;

/** Why a hook is being called. Set up lasting effects whatever the cause, and keep one-off effects for {@link #PLAY}. */
public enum Cause {
    /** Something happened in the game. */
    PLAY,
    /** A mod came, went or was swapped, or the game declared its rules again. */
    SWAP,
    /** A save is taking the place of the world, or a blueprint is being pasted with its state. */
    LOAD
}
