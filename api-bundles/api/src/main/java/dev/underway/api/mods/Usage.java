package dev.underway.api.mods;

import java.time.Duration;
import java.util.Map;

/**
 * What one mod costs the game.
 *
 * @param perTick the game thread's mean time in its hooks over about the last 600 ticks, estimated from samples
 * @param faults the faults of all its versions since the platform started
 * @param sections the part of that time in each of its timing sections, less the sections within
 */
public record Usage(String id, Duration perTick, int faults, Map<String, Duration> sections) {}
