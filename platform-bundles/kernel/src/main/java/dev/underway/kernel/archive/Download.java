package dev.underway.kernel.archive;

import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Release;
import java.util.List;
import java.util.Map;

/**
 * What one file or folder turned out to hold.
 *
 * @param places where each mod is, as a message says it
 * @param warnings sentences that each start with a mod's id
 */
public record Download(
        List<Artifact> mods, Map<Release, String> places, List<Refusal> refusals, List<String> warnings) {
    /** Throws the first refusal, if there is one. */
    public Download whole() {
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        return this;
    }
}
