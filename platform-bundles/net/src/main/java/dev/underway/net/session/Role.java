package dev.underway.net.session;

import dev.underway.api.entity.Entity;
import dev.underway.api.net.Member;
import dev.underway.net.mods.RemoteMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A game's part in a session: the server, or a peer. Game thread. */
public interface Role {
    boolean hosts();

    /** Whether the session has ended, and all that it changed is undone. */
    boolean over();

    /** See {@link Network#exchange}. */
    boolean exchange();

    List<Member> players();

    Map<Member, String> modded(String mod);

    /** The player whose game this is. A server has none, and nor has a peer that is still joining. */
    Optional<Member> self();

    /** The id by which other games know an entity. Throws {@link IllegalArgumentException} if they cannot. */
    long name(Entity entity);

    /** Checks that a call fits, and returns the sending of it. */
    Runnable prepare(RemoteMethod method, byte[] arguments);

    /** The platform is closing under the session: frees what it holds, and touches nothing of the game. Any thread. */
    void abandon();
}
