package dev.underway.shared.yaml;

/** Why a file as a whole is of no use. The message is the cause and the fix. */
public final class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;
    private final int line;

    /** @param line 0 if no one line is at fault */
    public Unreadable(int line, String message) {
        super(message, null, false, false);
        this.line = line;
    }

    public String in(String file) {
        return file + (line == 0 ? "" : ":" + line) + ": " + getMessage();
    }
}
