package dev.underway.kernel.spi;

import dev.underway.api.Mod;

/** A service. Any thread. */
public interface Derivations {
    /** Call it before the first mod starts. */
    void add(Derivation derivation);

    /** Has every derivation prepare a step with no change of mods, in a gap between ticks. */
    void refresh();

    /** Whether a handle is the game's, a platform bundle's or a running version's. */
    boolean live(Mod mod);
}
