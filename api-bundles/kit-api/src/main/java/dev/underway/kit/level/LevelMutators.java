package dev.underway.kit.level;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Picks and activates level mutators, one at a time. A service; game thread. */
@ProviderType
public interface LevelMutators {
    /** Activates the one that was chosen, or else a weighted pick among those that suit the level, or else none. */
    Optional<Id> start(Level level);

    /** Chooses the one for the next {@link #start}, whatever its conditions. */
    Result choose(Id mutator);

    /** Activates one now, after unpatching the last. */
    Result activate(Id mutator);

    /** Unpatches the active one, if there is one. */
    void end();

    Optional<LevelMutatorInfo> active();

    /** Sets the host's own weight for one, in place of its author's. It is saved with the world. */
    void weight(Id mutator, double weight);

    /** For a peer: activates what the host named, or none for empty text. An unknown name changes nothing, and warns. */
    Result follow(String name);
}
