package dev.underway.api.entity;

/** Published when an entity has been given another parent. */
public record EntityMoved(Entity entity) {}
