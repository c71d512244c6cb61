package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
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
import java.util.function.Predicate;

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
    private final Map<String, List<String>> dependents = new HashMap<>();
    private Predicate<String> sureToReturn = mod -> false;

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
        live.forEach((mod, artifact) -> {
            for (Link link : artifact.links().watches()) {
                // Every mod watches for its own fragments, which needs no index.
                if (link.type() != Link.Type.FRAGMENT) {
                    watchers.computeIfAbsent(link, unused -> new ArrayList<>()).add(mod);
                }
            }
            artifact.declaration()
                    .depends()
                    .keySet()
                    .forEach(other -> dependents
                            .computeIfAbsent(other, unused -> new ArrayList<>())
                            .add(mod));
        });
    }

    /**
     * Call once. Throws {@link Refusal} if declarations rule the change out.
     *
     * @param start the mods that must start, or start again
     * @param keepRunning whether the mods that restart along with those must start too
     */
    public Plan plan(Set<String> start, boolean keepRunning) {
        wanted.barred().forEach((mod, problem) -> {
            String other = problem.clashesWith();
            if (start.contains(mod)
                    || (keepRunning && live.containsKey(mod) && other != null && start.contains(other))) {
                throw new Refusal(mod, problem);
            }
        });
        live.keySet().stream().filter(mod -> !shouldRun(mod)).forEach(this::leave);
        followConsequences();
        Set<String> losingSomething = Set.copyOf(leaving);

        sureToReturn = mod -> keepRunning || start.contains(mod);
        start.forEach(this::leave);
        wanted.installed().mods().keySet().stream()
                .filter(mod -> !live.containsKey(mod) && shouldRun(mod))
                .forEach(this::arrive);
        followConsequences();

        Set<String> required = new HashSet<>(start);
        if (keepRunning) {
            leaving.stream().filter(mod -> !losingSomething.contains(mod)).forEach(required::add);
        }
        boolean stopFirst = arriving.values().stream().anyMatch(next -> {
            Artifact old = live.get(next.id());
            return old != null
                    && (old.declaration().stopFirst() || next.declaration().stopFirst());
        });
        return new Plan(wanted, leaving, StartOrder.of(arriving.values()), required, stopFirst);
    }

    private void followConsequences() {
        while (!consequences.isEmpty()) {
            consequences.remove().run();
        }
    }

    private boolean shouldRun(String mod) {
        return wanted.stateOf(mod) == ModState.ACTIVE;
    }

    /** A mod that only declares its need of this one keeps running, if this one will. */
    private void leave(String mod) {
        if (live.containsKey(mod) && leaving.add(mod)) {
            if (shouldRun(mod)) {
                arrive(mod);
            }
            consequences.add(() -> {
                usersOf.apply(mod).forEach(this::leave);
                if (!sureToReturn.test(mod)) {
                    dependents.getOrDefault(mod, List.of()).forEach(this::leave);
                }
                retry((waiting, problem) -> mod.equals(problem.clashesWith()));
            });
        }
    }

    private void arrive(String mod) {
        if (!arriving.containsKey(mod)) {
            Artifact artifact = artifactOf(mod);
            arriving.put(mod, artifact);
            if (artifact.damage() == null) {
                consequences.add(() -> {
                    artifact.links()
                            .offers()
                            .keySet()
                            .forEach(link -> watchersOf(link).forEach(this::leave));
                    retry((waiting, problem) -> mayCure(artifact, artifactOf(waiting), problem));
                });
            }
        }
    }

    /** A mod that failed is tried again only if it may have failed to compile against the last version. */
    private static boolean mayCure(Artifact arrival, Artifact waiting, Problem problem) {
        return problem.state() == ModState.BLOCKED
                ? arrival.links().mayServe(waiting.links())
                : waiting.damage() == null && waiting.declaration().uses().anyMatch(arrival.id()::equals);
    }

    private void retry(BiPredicate<String, Problem> mayBeCured) {
        wanted.problems().forEach((mod, problem) -> {
            boolean waiting = problem.state() == ModState.BLOCKED || problem.state() == ModState.FAILED;
            if (waiting && !wanted.barred().containsKey(mod) && mayBeCured.test(mod, problem)) {
                arrive(mod);
            }
        });
    }

    private List<String> watchersOf(Link link) {
        return link.type() == Link.Type.FRAGMENT ? List.of(link.name()) : watchers.getOrDefault(link, List.of());
    }

    private Artifact artifactOf(String mod) {
        return artifacts.apply(wanted.installed().current(mod).orElseThrow());
    }
}
