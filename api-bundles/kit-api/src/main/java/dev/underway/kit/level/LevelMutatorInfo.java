package dev.underway.kit.level;

import dev.underway.api.Id;

/** The active level mutator, for a HUD. It is a placeholder, and does nothing, while its mod is away. */
public record LevelMutatorInfo(Id id, String name, String description, boolean placeholder) {}
