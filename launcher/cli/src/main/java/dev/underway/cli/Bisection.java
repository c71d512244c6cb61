package dev.underway.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a set of mods with which a trial fails, and from which none can be left out. Each set is tried at most once. */
final class Bisection {
    private final Map<String, Set<String>> needs;
    private final Set<String> always;
    private final Predicate<Set<String>> trial;
    private final Map<Set<String>, Boolean> tried = new HashMap<>();

    /**
     * Sets up a search.
     *
     * @param needs for each mod, all that runs when it alone is chosen
     * @param kept mods that are in every trial
     * @param trial says whether the command fails with exactly these mods
     */
    Bisection(Map<String, Set<String>> needs, Collection<String> kept, Predicate<Set<String>> trial) {
        this.needs = needs;
        this.trial = trial;
        this.always = new TreeSet<>(needs.keySet());
        // The base mod is among the needs of all. Without it, most commands would fail for another reason.
        needs.values().forEach(always::retainAll);
        kept.forEach(mod -> always.addAll(needs.getOrDefault(mod, Set.of())));
    }

    /** Nothing if the trial passes with all mods, and no mod if it fails with those that are in every trial. */
    Optional<Set<String>> culprits() {
        // A mod comes after all that it needs, so that it is not blamed for their fault.
        List<String> suspects = needs.keySet().stream()
                .sorted(Comparator.<String>comparingInt(
                                mod -> running(List.of(mod)).size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        if (!fails(Set.of(), suspects)) {
            return Optional.empty();
        }
        Set<String> found = new TreeSet<>();
        while (!fails(found, List.of())) {
            Set<String> running = running(found);
            suspects = suspects.stream().filter(mod -> !running.contains(mod)).toList();
            int last = shortestFailingRun(found, suspects) - 1;
            found.add(suspects.get(last));
            suspects = suspects.subList(0, last);
        }
        return Optional.of(pruned(found));
    }

    /** All that runs in a trial of these mods. */
    Set<String> running(Collection<String> chosen) {
        Set<String> running = new TreeSet<>(always);
        chosen.forEach(mod -> running.addAll(needs.getOrDefault(mod, Set.of())));
        return running;
    }

    /** It is known to pass with none of the suspects, and to fail with all. */
    private int shortestFailingRun(Set<String> found, List<String> suspects) {
        int passes = 0;
        int failing = suspects.size();
        while (failing - passes > 1) {
            int middle = (passes + failing) / 2;
            if (fails(found, suspects.subList(0, middle))) {
                failing = middle;
            } else {
                passes = middle;
            }
        }
        return failing;
    }

    /** Where one mod can hide another's fault, an early find may have become needless. */
    private Set<String> pruned(Set<String> found) {
        for (String mod : found) {
            Set<String> rest = new TreeSet<>(found);
            rest.remove(mod);
            if (fails(rest, List.of())) {
                return pruned(rest);
            }
        }
        return found;
    }

    private boolean fails(Set<String> found, List<String> more) {
        Set<String> running =
                running(Stream.concat(found.stream(), more.stream()).toList());
        return tried.computeIfAbsent(running, trial::test);
    }
}
