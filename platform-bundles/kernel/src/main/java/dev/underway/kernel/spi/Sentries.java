package dev.underway.kernel.spi;

import dev.underway.api.Mod;

/** A service. Any thread. */
public interface Sentries {
    /** A sentry for some code of a mod, which messages name as in "its WHAT threw". Brief code gets no time budget. */
    Sentry of(Mod mod, String what, boolean brief);
}
