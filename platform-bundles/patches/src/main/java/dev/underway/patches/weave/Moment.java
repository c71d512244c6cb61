package dev.underway.patches.weave;

import java.util.Locale;

/** When a patch runs, in the order in which a call meets them. */
public enum Moment {
    BEFORE(Phase.ENTER),
    INSTEAD(Phase.ENTER),
    EMPTY(Phase.ENTER),
    ON_THROW(Phase.THROW),
    AFTER(Phase.EXIT);

    private final Phase phase;

    Moment(Phase phase) {
        this.phase = phase;
    }

    public Phase phase() {
        return phase;
    }

    public boolean replaces() {
        return this == INSTEAD || this == EMPTY;
    }

    /** Whether the patch returns false to stop what would happen next. */
    public boolean decides() {
        return this == BEFORE || this == ON_THROW;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
