package dev.underway.shell.session;

/** Unwinds a command line that said {@code exit}. */
final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exit() {
        super("exit", null, false, false);
    }
}
