package dev.underway.kit.unlock;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;

/** Published on the game thread for each unlock that a purchase or a grant brings, for the game to show its message. */
public record Unlocked(Entity owner, Id unlock, UnlockSpec spec) {}
