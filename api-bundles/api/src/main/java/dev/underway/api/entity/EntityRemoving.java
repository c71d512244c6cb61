package dev.underway.api.entity;

/** Published before an entity is removed, while its children and state are still there. */
public record EntityRemoving(Entity entity) {}
