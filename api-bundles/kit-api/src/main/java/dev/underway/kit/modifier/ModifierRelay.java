package dev.underway.kit.modifier;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;

/**
 * Published on the game thread for a change that is meant for all peers. Each of the others passes it to
 * {@link Modifiers#follow}, with its own entity for the player.
 *
 * @param instance the id that the instance has on the peer that added it
 */
public record ModifierRelay(boolean added, Entity player, Id modifier, long instance) {}
