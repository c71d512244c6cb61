package dev.underway.kit.modifier;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;

/**
 * Published on the game thread for what happens to an instance that is meant for all peers. Each of the others passes it
 * to {@link Modifiers#follow}, with its own entity for the player.
 *
 * @param instance the id that the instance has on the peer that added it
 * @param ticksLeft on its timer, for {@link Type#STARTED}, and otherwise 0
 */
public record ModifierRelay(Type type, Entity player, Id modifier, long instance, long ticksLeft) {
    /** What happened. The peer that added the instance keeps its time, and it alone tells of its timer. */
    public enum Type {
        ADDED,
        REMOVED,
        /** Its timer runs. */
        STARTED,
        /** Its timer ran out or was stopped. */
        STOPPED,
        RESET,
        ROUND_STARTED,
        DIED
    }
}
