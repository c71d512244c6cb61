package dev.underway.shell.command;

/** A command did not do what was asked. The message is for the user, as it is. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refused(String message) {
        super(message, null, false, false);
    }
}
