package dev.underway.api.state;

import dev.underway.api.entity.Entity;
import java.util.List;

/**
 * Published just before a save or a copy is taken, so that a system can write what is in progress into its state.
 *
 * @param entities those that are taken, oldest first
 */
public record Saving(List<Entity> entities) {}
