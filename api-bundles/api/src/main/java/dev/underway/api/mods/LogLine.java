package dev.underway.api.mods;

import java.time.Instant;

/**
 * One entry of the log, without its stack trace.
 *
 * @param number counts from 1 in each run
 * @param level {@code info}, {@code warn} or {@code error}
 */
public record LogLine(long number, Instant time, String level, String mod, String text) {}
