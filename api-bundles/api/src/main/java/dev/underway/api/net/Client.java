package dev.underway.api.net;

import dev.underway.api.state.Data;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** The game as a peer of a server. Game thread, unless a method says otherwise. */
@ProviderType
public interface Client extends AutoCloseable {
    /** This game's player, once it plays. */
    Optional<Member> self();

    /** A line of chat, or a command for the server if it starts with a slash. */
    void say(String line);

    /** Sends a message of the game's own, reliably and in order. The server publishes it as {@link Received}. */
    void send(Data message);

    /**
     * Sends the player's movement, which the server publishes as {@link Moved}. It may be lost, so send the whole of it
     * again and again.
     *
     * @throws IllegalArgumentException if it takes more than 1,000 bytes
     */
    void move(Data movement);

    /** Completes when the connection has ended and the game's own mods run again. Keep ticking until then. Any thread. */
    CompletableFuture<Ending> ended();

    /** Leaves the server. */
    @Override
    void close();
}
