package dev.underway.kit.ability;

import dev.underway.api.entity.Entity;

/** An entity that an ability might be aimed at, and how far from the user it is, in the game's own unit. */
public record Nearby(Entity entity, double distance) {}
