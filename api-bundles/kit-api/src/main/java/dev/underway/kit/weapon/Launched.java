package dev.underway.kit.weapon;

import dev.underway.kit.prefab.Instance;

/** Published on the game thread when the prefab that a weapon fired is in the world, for the game to set it moving. */
public record Launched(Shot shot, Instance projectile) {}
