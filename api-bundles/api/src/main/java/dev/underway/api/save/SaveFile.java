package dev.underway.api.save;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * One file of a save. Immutable.
 *
 * @param copy 0 for the latest, and from 1 up for the earlier ones, newest first
 * @param mods the version of each mod that it needs
 * @param problem why it cannot be loaded, in which case the tick is 0 and there are no mods
 */
public record SaveFile(
        String name, int copy, Instant written, long tick, Map<String, String> mods, Optional<String> problem) {}
