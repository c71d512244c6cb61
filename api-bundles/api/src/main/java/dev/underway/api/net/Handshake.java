package dev.underway.api.net;

import dev.underway.api.content.Content;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A mod's rule for other games' versions of it. A mod has one at most, and without one it has the defaults here. A server
 * applies it to each peer, and a peer to the server. Hooks run on the game thread under the fault guard.
 */
@ConsumerType
public interface Handshake extends Content {
    /** What is to become of the other game. */
    enum Verdict {
        PASS,
        /** The handshake has failed, and both are told so. Remote calls still go through. */
        CARRY_ON,
        /** No remote call of this mod goes to it or comes from it. */
        NO_CALLS,
        KICK
    }

    @Override
    default HandshakeSpec spec() {
        return HandshakeSpec.ofMod();
    }

    /**
     * Judges the other game's version, which is empty if it does not run the mod. Such a game gets no calls whatever
     * this says, and is kicked if the mod is required.
     *
     * @return nothing for the default: the same version passes, and another gets no calls, or is kicked if the mod is required
     */
    default Optional<Verdict> filter(String ours, Optional<String> theirs) {
        return Optional.empty();
    }

    /**
     * Gets the other game's version: when they meet, and again when either has swapped this mod.
     *
     * @param peer empty for the server
     */
    default void met(Optional<Member> peer, Optional<String> version, Verdict verdict) {}
}
