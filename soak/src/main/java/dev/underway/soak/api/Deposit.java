package dev.underway.soak.api;

import dev.underway.api.entity.Entity;

/** Published on each tick. Every running mod adds the amount to its state and to the entity's. */
public record Deposit(Entity entity, long amount) {}
