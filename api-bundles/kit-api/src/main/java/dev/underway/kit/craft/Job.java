package dev.underway.kit.craft;

import dev.underway.api.Id;

/**
 * Crafting in progress, for the HUD. Immutable.
 *
 * @param placeholder true while no running mod provides the recipe
 */
public record Job(Id recipe, String name, long remaining, long total, boolean placeholder) {}
