package dev.underway.kernel.swap;

import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.InstalledFile;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The current standing of the mods, kept in step with its file. Written by the worker; read by any thread. */
final class Ledger {
    private final InstalledFile file;

    private volatile Standing standing;
    private Installed onDisk;

    Ledger(InstalledFile file) throws IOException {
        this.file = file;

        this.onDisk = file.read();
        this.standing = new Standing(onDisk, Map.of());
    }

    Standing standing() {
        return standing;
    }

    /** Throws {@link Refusal} if the set could not be kept for a restart. */
    void prepare(Installed wanted) {
        if (!wanted.equals(standing.installed())) {
            file.prepare(wanted);
        }
    }

    /** Makes the prepared set the current one, and says so if a restart would not find it. */
    Optional<String> publish(Standing next) {
        boolean changed = !next.installed().equals(standing.installed());
        standing = next;
        try {
            if (changed) {
                file.publish();
                onDisk = next.installed();
            }
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of("The change could not be recorded (" + failure + "), so a restart will undo it.");
        }
    }

    void note(Map<String, Problem> problems) {
        standing = standing.with(problems);
    }

    /** The stored jars that this run or a restart can ask for. */
    Set<String> hashes() {
        Set<String> hashes = standing.installed().hashes();
        hashes.addAll(onDisk.hashes());
        return hashes;
    }
}
