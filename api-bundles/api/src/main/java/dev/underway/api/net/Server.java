package dev.underway.api.net;

import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ProviderType;

/** The game as a server. Game thread, unless a method says otherwise. */
@ProviderType
public interface Server extends AutoCloseable {
    /** Takes a peer's new connection, and returns where its messages go. Any thread. */
    Receiver accept(Link link);

    /**
     * Takes a player who runs no mods, such as a page, through the same rules as a peer. Any thread.
     *
     * @param secret what proves that the name is theirs: at least 32 random characters, which the client keeps
     */
    Visit enter(ThinClient client, String name, String password, String secret);

    /**
     * Takes the player at the server's own machine, who needs no password and no place, and is never dropped for silence.
     * Their id is their name. Any thread.
     */
    Visit enterLocally(ThinClient client, String name);

    /**
     * Gives every peer, now and later, a copy of an entity and all under it, with their state. Doing so again replaces the
     * copies. They go when the entity does.
     */
    void share(Entity entity);

    /** Tells everyone, in chat. */
    void broadcast(String text);

    /** Disconnects everyone. */
    @Override
    void close();
}
