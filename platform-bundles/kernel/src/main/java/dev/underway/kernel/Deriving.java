package dev.underway.kernel;

import dev.underway.api.Mod;
import dev.underway.kernel.spi.Derivation;
import dev.underway.kernel.spi.Derivations;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModHandle;

/** The {@link Derivations} service. */
record Deriving(Core core, Runnable emptyCommit) implements Derivations {
    @Override
    public void add(Derivation derivation) {
        core.derivations().add(derivation);
    }

    @Override
    public void refresh() {
        emptyCommit.run();
    }

    @Override
    public boolean live(Mod mod) {
        return ((ModHandle) mod).lifetime().owner().live();
    }
}
