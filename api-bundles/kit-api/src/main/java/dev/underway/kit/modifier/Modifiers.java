package dev.underway.kit.modifier;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** Adds, deals, queries and removes modifiers. A service, for games and mods; game thread. */
@ProviderType
public interface Modifiers {
    /** The kind of the entity that the kit adopts for each instance, as a child of its player. */
    Id INSTANCE = Id.of("underway:modifier");

    default Result add(Entity player, Id modifier) {
        return add(player, modifier, Audience.LOCAL);
    }

    Result add(Entity player, Id modifier, Audience audience);

    /** Removes a player's instances of one modifier, and says how many there were. */
    default int remove(Entity player, Id modifier, Audience audience) {
        return removeIf(player, instance -> instance.modifier().equals(modifier), audience);
    }

    /** Removes a player's instances that pass a test, and says how many there were. */
    int removeIf(Entity player, Predicate<? super ActiveModifier> test, Audience audience);

    /** For a peer: does what another peer did, and publishes no relay. An unknown modifier changes nothing, and warns. */
    Result follow(ModifierRelay relay);

    /** For a host: what a peer must follow to have the instances that are meant for all, with their timers as they stand. */
    List<ModifierRelay> catchUp();

    /** An immutable snapshot of a player's instances, oldest first, with placeholders. */
    List<ActiveModifier> on(Entity player);

    /** The same across all players. */
    List<ActiveModifier> all();

    Optional<ActiveModifier> find(long instance);

    /** Whether this modifier acts on the player. A placeholder does not. */
    boolean has(Entity player, Id modifier);

    /** The players on whom it acts. */
    List<Entity> playersWith(Id modifier);

    /** What the HUD shows: the instances that have a description, and the placeholders. */
    List<ModifierInfo> hud(Entity player);

    /** For the host: deals the assigned modifiers for all peers, and then runs these players' round start hooks there too. */
    void startRound(List<Entity> players, String mode);

    /** Removes the instances that were dealt, for all peers. Those that were added stay. */
    void endRound();

    /** For the host: reports a player's death. The instances that are meant for all peers hear of it on each. */
    void died(Entity player);

    /** The opinion of the player's first modifier in the common order that has one, and otherwise the game's own. */
    boolean permits(Entity player, String permission, boolean byTheGame);

    /** The same for whether the player has won. */
    boolean wins(Entity player, String ending, boolean byTheGame);
}
