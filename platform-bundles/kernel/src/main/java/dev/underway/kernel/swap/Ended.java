package dev.underway.kernel.swap;

import dev.underway.api.mods.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The {@link Outcome} of a transaction. */
public record Ended(
        long number, Instant time, String action, boolean done, List<String> mods, String message, Duration pause)
        implements Outcome {
    /** Several outcomes as one. It has the number of the last, or 0 if there was no transaction. */
    public static Outcome of(Action action, boolean done, List<Outcome> parts, String message) {
        return new Ended(
                parts.stream().mapToLong(Outcome::number).max().orElse(0),
                Instant.now(),
                action.word(),
                done,
                parts.stream().flatMap(part -> part.mods().stream()).distinct().toList(),
                message,
                parts.stream().map(Outcome::pause).reduce(Duration.ZERO, Duration::plus));
    }
}
