package dev.underway.api.server;

import dev.underway.api.mods.Pin;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The servers that run one set of mods. A service; any thread, but all waits for the network, so not the game's. What
 * cannot be done, or was taken back, throws {@link IllegalArgumentException} with a message for the user.
 */
@ProviderType
public interface Fleet {
    /**
     * One server, as it answered just now.
     *
     * @param state own, current, changed, behind, waiting, watching, passed, silent or away
     * @param set the same for servers that run the same builds; empty for one that did not answer
     * @param problem why it is behind, or empty
     */
    record Server(String name, boolean coordinator, String state, String set, List<Pin> mods, String problem) {}

    /** The last roll-out in words, and the servers by name. */
    record Status(String rollout, List<Server> servers) {}

    /**
     * Joins the fleet that {@code config/fleet} describes. Call it once the game loop runs.
     *
     * @throws IllegalStateException with a message for the user, if it cannot
     */
    void join();

    /** Call it before the game loop ends, so that the others do not wait for this server. */
    void leave();

    Status status();

    /**
     * Signs a saved profile, rolls it out, and says how that ended. The roll-out goes on if the caller is interrupted.
     *
     * @param by who asks, for each server's audit log
     * @param newSigners see {@link dev.underway.api.mods.Change#acceptingNewSigners}
     * @param progress hears of each wave
     */
    String rollOut(String profile, String by, boolean newSigners, Consumer<String> progress);

    /** The same for an exported profile that has been signed elsewhere. */
    String rollOut(Path signed, String by, boolean newSigners, Consumer<String> progress);

    /** Takes back the roll-out that is under way, and says how that ended. */
    String abort(String by);
}
