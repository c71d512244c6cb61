package dev.underway.net.wire;

import java.util.regex.Pattern;

/**
 * One mod that a server runs, or is about to.
 *
 * @param handshake the version that its handshake gives, or empty while it is only proposed
 */
public record ModFile(String id, String version, String hash, long bytes, boolean required, String handshake) {
    // A peer shows these to its player and names a file after the hash.
    private static final Pattern WORD = Pattern.compile("[\\w.+-]{0,256}");
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    public ModFile {
        if (!isWord(id)
                || !isWord(version)
                || !isWord(handshake)
                || !HASH.matcher(hash).matches()
                || bytes < 0) {
            throw new IllegalArgumentException("it does not describe a mod");
        }
    }

    static boolean isWord(String text) {
        return WORD.matcher(text).matches();
    }
}
