package dev.underway.kit.craft;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;

/** Published on the game thread when a job's time is up. If the result is a refusal, nothing was made or spent. */
public record Crafted(Entity crafter, Id recipe, Result result) {}
