package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Link;
import dev.underway.kernel.store.Release;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Leaves out, for one run, the mods that were not asked for and that those do not need. */
public final class Selection {
    private static final Problem LEFT_OUT = new Problem(
            ModState.DISABLED,
            "It is not among the mods that this run was started with.",
            "Start it with mod:enable, or restart without -m.",
            null);

    private final Map<String, Artifact> enabled = new TreeMap<>();
    private final Set<String> kept = new TreeSet<>();

    private Selection() {}

    public static Standing of(Standing wanted, Collection<String> chosen, Function<Release, Artifact> artifacts) {
        Set<String> kept = running(wanted.installed(), chosen, artifacts);
        Map<String, Problem> problems = new TreeMap<>(wanted.problems());
        problems.values().removeIf(LEFT_OUT::equals);
        wanted.installed().mods().keySet().stream()
                .filter(mod -> wanted.installed().enabled(mod) && !kept.contains(mod))
                .forEach(mod -> problems.putIfAbsent(mod, LEFT_OUT));
        return new Standing(wanted.installed(), problems, wanted.barred());
    }

    /** The base mod runs too, unless another is chosen, or no mod at all. */
    public static Set<String> running(
            Installed installed, Collection<String> chosen, Function<Release, Artifact> artifacts) {
        Selection selection = new Selection();
        installed.mods().values().stream()
                .filter(Installed.Entry::enabled)
                .forEach(entry -> selection.enabled.put(entry.current().id(), artifacts.apply(entry.current())));
        chosen.forEach(selection::keep);
        List<String> bases = selection.enabled.values().stream()
                .filter(mod -> mod.declaration().base())
                .map(Artifact::id)
                .toList();
        if (!chosen.isEmpty() && Collections.disjoint(bases, selection.kept)) {
            bases.forEach(selection::keep);
        }
        return selection.kept;
    }

    private void keep(String mod) {
        Artifact artifact = enabled.get(mod);
        if (artifact != null && kept.add(mod)) {
            Set<Link> needs = new HashSet<>(artifact.links().needs());
            needs.removeAll(artifact.links().watches());
            needs.removeAll(artifact.links().offers().keySet());
            artifact.declaration().optional().keySet().forEach(other -> needs.remove(new Link(Link.Type.MOD, other)));
            enabled.values().stream()
                    .filter(other -> needs.stream().anyMatch(other.links().offers()::containsKey))
                    .forEach(other -> keep(other.id()));
        }
    }
}
