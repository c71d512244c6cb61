package dev.underway.api.entity;

/** Published when the game has adopted an entity. A load publishes none. */
public record EntityAdopted(Entity entity) {}
