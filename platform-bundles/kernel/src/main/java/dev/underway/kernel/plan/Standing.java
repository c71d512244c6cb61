package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Installed;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The installed mods, and why some that are enabled do not run. Immutable. */
public record Standing(Installed installed, Map<String, Problem> problems) {
    public ModState stateOf(String mod) {
        Problem problem = problems.get(mod);
        return !installed.enabled(mod) ? ModState.DISABLED : problem == null ? ModState.ACTIVE : problem.state();
    }

    public Standing with(Installed changed) {
        Map<String, Problem> kept = new TreeMap<>(problems);
        kept.keySet().removeIf(mod -> !changed.enabled(mod));
        return new Standing(changed, kept);
    }

    public Standing with(Map<String, Problem> more) {
        Map<String, Problem> all = new TreeMap<>(problems);
        all.putAll(more);
        return new Standing(installed, all);
    }

    public Standing cleared(Collection<String> mods) {
        Map<String, Problem> kept = new TreeMap<>(problems);
        kept.keySet().removeAll(mods);
        return new Standing(installed, kept);
    }
}
