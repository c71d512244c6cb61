package dev.underway.kit.modifier;

/** What a modifier says to a question of the game's. */
public enum Opinion {
    YES,
    NO,
    NONE
}
