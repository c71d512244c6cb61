package dev.underway.kernel.state;

/** A migration threw, or the stored values do not fit the record. The message starts in lower case. */
public final class UnreadableState extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableState(String message, Throwable cause) {
        super(message, cause);
    }
}
