package dev.underway.api.mods;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** How a transaction ended. */
@ProviderType
public interface Outcome {
    /** Counts from 1 in each run. */
    long number();

    Instant time();

    /** What was asked: install, swap, remove, enable, disable, rollback, suspend, rescan, profile, start-up, or felix. */
    String action();

    /** False if it was refused, and nothing changed. */
    boolean done();

    /** The mods that it changed, or would have. */
    List<String> mods();

    /** For a player: a first line with what happened, then indented lines with the cause and the fix. */
    String message();

    /** How long the game thread spent on it. */
    Duration pause();
}
