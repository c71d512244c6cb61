package dev.underway.api.net;

/**
 * Published for each line of chat that this game may see. Both texts are plain: never read them as markup.
 *
 * @param from the player's name, or empty for the server
 */
public record Said(Type type, String from, String text) {
    /** What kind of line it is. */
    public enum Type {
        CHAT,
        BROADCAST,
        /** From the server itself: who came and went, the answer to a command, or what became of a mod. */
        NOTE
    }
}
