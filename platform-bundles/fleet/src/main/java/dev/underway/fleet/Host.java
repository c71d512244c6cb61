package dev.underway.fleet;

import dev.underway.api.mods.Pin;
import dev.underway.kernel.spi.Vitals.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The game that a fleet's member changes. What is refused throws {@link IllegalArgumentException}, for the operator. */
interface Host {
    /** Gets a file from another server, by its SHA-256. */
    interface Peers {
        void download(String hash, Path target) throws IOException;
    }

    /** The mods that run, by id. */
    List<Pin> running();

    Reading read();

    /** A signed profile or a mod's jar, for another server. */
    Optional<Path> file(String hash);

    /** Records the mods that run as {@link Edition#OWN}. */
    void keepOwn();

    /** Checks an edition's signature and gets its jars. It changes no mod, and returns those that it lists. */
    List<Pin> prepare(Edition edition, Peers peers) throws IOException;

    /** Switches to an edition that is prepared, in one transaction. */
    void run(Edition edition, Order order);
}
