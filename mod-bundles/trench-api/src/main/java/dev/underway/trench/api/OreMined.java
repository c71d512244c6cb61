package dev.underway.trench.api;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;

/** Published when a vehicle has taken one piece of ore into its hold. */
public record OreMined(Entity vehicle, Id ore, Vec place) {}
