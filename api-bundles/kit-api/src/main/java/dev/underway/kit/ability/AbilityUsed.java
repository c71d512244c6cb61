package dev.underway.kit.ability;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import java.util.List;

/** Published on the game thread after a click has spent a use, for the game to show. */
public record AbilityUsed(Entity user, Id ability, List<Entity> targets) {}
