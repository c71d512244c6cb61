package dev.underway.net.wire;

/** Bytes that are not what they should be. The message holds nothing of them. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Malformed(String message) {
        super(message, null, false, false);
    }
}
