package dev.underway.api.net;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** A game's part in a network game. A service; game thread, unless a method says otherwise. */
@ProviderType
public interface Network {
    /** Whether this game owns the world. It does unless it has joined a server. */
    boolean isHost();

    /**
     * Reads a server's settings file, and replaces each password in it with its hash. Without the file, the defaults
     * hold. Any thread.
     *
     * @throws IllegalStateException with the line and the fix, for the user
     */
    ServerSettings settings(Path file);

    /**
     * Becomes a server. It listens on nothing: hand it connections, as {@link Sockets#listen} does.
     *
     * @throws IllegalStateException if this game is a server or has joined one, or its list of players is unreadable
     */
    Server host(Edition game, ServerSettings settings);

    /**
     * Begins to join a server, and returns at once.
     *
     * @param dial opens the connection, as {@link Sockets#connect} does
     * @throws IllegalStateException if this game is a server or has joined one, or its key is unreadable
     */
    Client join(Edition game, JoinSettings settings, Function<Receiver, Link> dial);

    /**
     * Handles what has arrived, and sends what waits. Call it between ticks, and while paused too. It never waits.
     *
     * @return whether the game may run a tick now, which a peer may only once the server has; otherwise it is to idle
     */
    boolean exchange();

    /** The server's tick that this game has reached. */
    long tick();

    /** Those who play, in the order of their joining. The same list is returned until someone comes or goes. */
    List<Member> players();

    /** On a server, the peers that run a mod, each with the version that its handshake gave. */
    Map<Member, String> modded(String mod);

    /**
     * Makes a remote call.
     *
     * @param method the name of a {@link Remote} method of the component
     * @return false, with nothing run or sent, if this game is not among the call's senders or is still joining
     * @throws IllegalArgumentException if there is no such method, or an argument is null or does not fit
     */
    boolean call(RemoteCalls component, String method, Object... arguments);

    /** Within the body of a remote call, the player who made it. Empty if the server did. */
    Optional<Member> sender();
}
