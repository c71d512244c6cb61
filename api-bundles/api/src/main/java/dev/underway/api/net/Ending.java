package dev.underway.api.net;

/**
 * Why a connection was refused or has ended.
 *
 * @param text the cause and the fix, for the player
 */
public record Ending(Cause cause, String text) {
    /** What ended it. */
    public enum Cause {
        /** The player left. */
        LEFT,
        /** The connection failed or fell silent, or the server stopped. Trying again may work. */
        LOST,
        POLICY,
        VERSION,
        FULL,
        PASSWORD,
        NAME,
        /** A mod's handshake rule. */
        MODS,
        KICKED,
        /** The same player has joined from somewhere else. */
        REPLACED,
        /** A limit of size, rate or time. */
        LIMIT,
        /** A message that is malformed or out of turn. */
        PROTOCOL
    }
}
