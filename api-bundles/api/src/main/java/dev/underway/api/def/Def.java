package dev.underway.api.def;

import dev.underway.api.Id;
import java.util.Set;

/** One def. Any def may have {@code <tags>} and a {@code <weight>}, which is 1 unless it says otherwise. */
public record Def<R extends Record>(Id id, R value, Set<String> tags, double weight) {}
