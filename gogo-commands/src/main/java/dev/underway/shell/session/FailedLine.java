package dev.underway.shell.session;

import java.util.Objects;

/** Carries a failure out of a sourced script, with the line that failed. */
final class FailedLine extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String place;

    FailedLine(String place, String line, Throwable failure) {
        super(line, failure, false, false);
        this.place = place;
    }

    String place() {
        return place;
    }

    Throwable failure() {
        return Objects.requireNonNull(getCause());
    }
}
