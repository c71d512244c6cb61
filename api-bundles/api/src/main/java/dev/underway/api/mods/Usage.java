package dev.underway.api.mods;

import java.time.Duration;

/**
 * What one mod costs the game.
 *
 * @param perTick the game thread's mean time in its hooks over about the last 600 ticks, estimated from samples
 * @param faults the faults of all its versions since the platform started
 */
public record Usage(String id, Duration perTick, int faults) {}
