package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Link;
import dev.underway.kernel.store.Release;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Works out the smallest set of mods that must go and come to reach a wanted standing. */
public final class Planner {
    private final Standing wanted;
    private final Map<String, Artifact> live;
    private final Function<Release, Artifact> artifacts;
    private final Function<String, Set<String>> usersOf;
    private final Set<String> leaving = new TreeSet<>();
    private final Map<String, Artifact> arriving = new TreeMap<>();
    private final Deque<Runnable> consequences = new ArrayDeque<>();
    private final Map<Link, List<String>> watchers = new HashMap<>();

    /** {@code usersOf} gives the live mods that use a live mod's classes or services. */
    public Planner(
            Standing wanted,
            Map<String, Artifact> live,
            Function<Release, Artifact> artifacts,
            Function<String, Set<String>> usersOf) {
        this.wanted = wanted;
        this.live = live;
        this.artifacts = artifacts;
        this.usersOf = usersOf;
        live.forEach((mod, artifact) -> artifact.links()
                .watches()
                .forEach(link -> watchers.computeIfAbsent(link, unused -> new ArrayList<>())
                        .add(mod)));
    }

    /**
     * Call once.
     *
     * @param start the mods that must start, or start again
     * @param keepRunning whether the mods that restart along with those must start too
     */
    public Plan plan(Set<String> start, boolean keepRunning) {
        for (String mod : live.keySet()) {
            if (start.contains(mod) || !shouldRun(mod)) {
                leave(mod);
            }
        }
        for (String mod : wanted.installed().mods().keySet()) {
            if (shouldRun(mod) && !live.containsKey(mod)) {
                arrive(mod);
            }
        }
        while (!consequences.isEmpty()) {
            consequences.remove().run();
        }
        Set<String> required = new HashSet<>(start);
        if (keepRunning) {
            leaving.stream().filter(arriving::containsKey).forEach(required::add);
        }
        boolean stopFirst = arriving.values().stream().anyMatch(next -> {
            Artifact old = live.get(next.id());
            return old != null && (old.stopFirst() || next.stopFirst());
        });
        return new Plan(leaving, StartOrder.of(arriving.values()), required, stopFirst);
    }

    private boolean shouldRun(String mod) {
        return wanted.stateOf(mod) == ModState.ACTIVE;
    }

    private void leave(String mod) {
        if (live.containsKey(mod) && leaving.add(mod)) {
            if (shouldRun(mod)) {
                arrive(mod);
            }
            consequences.add(() -> {
                usersOf.apply(mod).forEach(this::leave);
                retry((blocked, problem) -> mod.equals(problem.clashesWith()));
            });
        }
    }

    private void arrive(String mod) {
        if (!arriving.containsKey(mod)) {
            Artifact artifact = artifactOf(mod);
            arriving.put(mod, artifact);
            consequences.add(() -> {
                artifact.links()
                        .offers()
                        .keySet()
                        .forEach(link -> watchers.getOrDefault(link, List.of()).forEach(this::leave));
                retry((blocked, problem) ->
                        artifact.links().mayServe(artifactOf(blocked).links()));
            });
        }
    }

    private void retry(BiPredicate<String, Problem> mayBeCured) {
        wanted.problems().forEach((mod, problem) -> {
            if (wanted.stateOf(mod) == ModState.BLOCKED && mayBeCured.test(mod, problem)) {
                arrive(mod);
            }
        });
    }

    private Artifact artifactOf(String mod) {
        return artifacts.apply(wanted.installed().find(mod).orElseThrow().current());
    }
}
