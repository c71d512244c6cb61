package dev.underway.api.content;

/**
 * Thrown by {@link Kind#prepare}, or by a hook during {@link Kind#attach}, to refuse a mod in a player's words, in place
 * of an exception's name and trace.
 */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String fix;

    /** Each is a sentence or more, about the mod as "it". */
    public Refused(String cause, String fix) {
        super(cause);
        this.fix = fix;
    }

    public String fix() {
        return fix;
    }
}
