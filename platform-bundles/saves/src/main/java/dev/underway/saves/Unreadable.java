package dev.underway.saves;

/** Bytes that are no save that this release can read. The message is a predicate, such as "is damaged". */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;

    Unreadable(String predicate) {
        super(predicate, null, false, false);
    }
}
