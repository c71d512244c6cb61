package dev.underway.api.net;

import dev.underway.api.command.Permission;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One player of a network game, for one connection. Game thread. Only a server changes it: on a peer, the methods that
 * would do so throw {@link IllegalStateException}.
 */
@ProviderType
public interface Member {
    /** The same each time that the player joins this server. */
    String id();

    String name();

    Permission level();

    /** What the game keeps for the player, in the world's saves. It is empty on a peer. */
    Data data();

    void data(Data data);

    /** The entity that stands for the player. On a peer it is a stand-in of the same kind, or the {@linkplain Server#share copy}. */
    Optional<Entity> entity();

    void entity(Entity entity);

    /** Where the player was last seen. */
    Optional<Pose> pose();

    /** Peers are told every third tick, unreliably. */
    void pose(Pose pose);

    Outfit outfit();

    /** Peers are told every third tick if it has changed, reliably. */
    void outfit(Outfit outfit);

    /** Sends a message of the game's own to the player's peer, which publishes it as {@link Received}. */
    void send(Data message);

    /** How many bytes wait to go to the player's peer. A game can skip what will soon be stale. */
    long backlog();

    /** Tells the player alone, in chat. */
    void tell(String text);

    void kick(String reason);
}
