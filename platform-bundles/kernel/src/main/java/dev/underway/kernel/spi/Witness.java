package dev.underway.kernel.spi;

import dev.underway.api.mods.Outcome;

/** Hears of every transaction. A service of an optional platform bundle; called on the worker thread. */
public interface Witness {
    /** Planning begins. A change that is refused in inspection ends without this, and one may be planned twice. */
    void begun();

    /** It was done or refused. {@code by} says in words who asked for it. */
    void ended(Outcome outcome, String by);
}
