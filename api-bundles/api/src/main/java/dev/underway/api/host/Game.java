package dev.underway.api.host;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import java.net.URI;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A game that runs as a bundle, as the command line and the shell see it. It reads the framework properties
 * {@code underway.bind}, {@code underway.port}, {@code underway.paused}, and {@code underway.fresh}, which
 * asks for a new world in place of that of the last run.
 */
@ConsumerType
public interface Game {
    /**
     * Starts the game loop on a thread of its own, and returns the page's address once that thread is the game thread.
     *
     * @throws IllegalStateException with a message for the user, if it cannot listen
     */
    URI start();

    /** Ends the game loop, saves, and waits for both. */
    void stop();

    /** Runs this many ticks at once, and returns when they have run. Any thread but the game's. */
    void step(int ticks);

    /** Describes the world. Any thread. */
    Data state();

    /**
     * Gives or spawns content, and says what was done. Any thread.
     *
     * @throws IllegalArgumentException with a message for the user, if it cannot
     */
    String spawn(Id content);
}
