package dev.underway.trench.api;

import dev.underway.api.entity.Entity;

/** Published when a creature's hull has run out, just before it is removed. */
public record CreatureKilled(Entity creature, Vec place) {}
