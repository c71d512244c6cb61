package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Installed;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The installed mods, and why some that are enabled do not run. Immutable.
 *
 * @param problems what trying to run them has shown
 * @param barred what their declarations rule out, root causes first
 */
public record Standing(Installed installed, Map<String, Problem> problems, Map<String, Problem> barred) {
    public Standing(Installed installed, Map<String, Problem> problems) {
        this(installed, problems, Map.of());
    }

    public Optional<Problem> problemOf(String mod) {
        return Optional.ofNullable(barred.getOrDefault(mod, problems.get(mod)));
    }

    public ModState stateOf(String mod) {
        Problem problem = barred.isEmpty() && problems.isEmpty() ? null : barred.getOrDefault(mod, problems.get(mod));
        return !installed.enabled(mod) ? ModState.DISABLED : problem == null ? ModState.ACTIVE : problem.state();
    }

    public Standing with(Installed changed) {
        Map<String, Problem> kept = new TreeMap<>(problems);
        kept.keySet().removeIf(mod -> !changed.enabled(mod));
        return new Standing(changed, kept, barred);
    }

    public Standing with(Map<String, Problem> more) {
        Map<String, Problem> all = new TreeMap<>(problems);
        all.putAll(more);
        return new Standing(installed, all, barred);
    }

    public Standing cleared(Collection<String> mods) {
        Map<String, Problem> kept = new TreeMap<>(problems);
        mods.forEach(kept::remove);
        return new Standing(installed, kept, barred);
    }

    Standing barring(Map<String, Problem> mods) {
        return new Standing(installed, problems, mods);
    }
}
