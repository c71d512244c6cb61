package dev.underway.kernel.plan;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.declaration.Range;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Release;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Applies what mods declare of each other and of the platform. It needs no bundle, so it is done anew for each change. */
public final class Relations {
    private final Standing wanted;
    private final Set<String> running;
    private final Set<String> changing;
    private final Map<String, Declaration> candidates = new TreeMap<>();
    private final Map<String, Problem> barred = new LinkedHashMap<>();

    private Relations(Standing wanted, Set<String> running, Set<String> changing) {
        this.wanted = wanted;
        this.changing = changing;
        this.running = running;
    }

    /**
     * Returns the wanted standing with the mods that may not run, root causes first.
     *
     * @param running the mods that run; they win a dispute with any that does not
     * @param changing those of them that are to be swapped, and so give way to the rest of them
     */
    public static Standing apply(
            Standing wanted,
            Set<String> running,
            Set<String> changing,
            Function<Release, Declaration> declarations,
            String platform) {
        Relations relations = new Relations(wanted.barring(Map.of()), running, changing);
        wanted.installed().mods().forEach((mod, entry) -> {
            // Asking for a disabled mod's declaration would have its jar read for nothing.
            if (!entry.enabled()) {
                return;
            }
            Declaration declaration = declarations.apply(entry.current());
            // A mod that says nothing of others, and of which none says anything, cannot be barred.
            if (!declaration.standsAlone()) {
                relations.consider(mod, declarations);
                declaration.conflicts().keySet().forEach(other -> relations.consider(other, declarations));
                declaration.order().before().forEach(other -> relations.consider(other, declarations));
                declaration.order().after().forEach(other -> relations.consider(other, declarations));
            }
        });
        List.copyOf(relations.candidates.values()).forEach(mod -> relations.checkNeeds(mod, platform));
        relations.barCycles();
        relations.barDependents();
        relations.barRivals();
        relations.barDependents();
        return wanted.barring(relations.barred);
    }

    private void consider(String mod, Function<Release, Declaration> declarations) {
        ModState state = wanted.stateOf(mod);
        if (state == ModState.ACTIVE || state == ModState.BLOCKED) {
            candidates.put(
                    mod, declarations.apply(wanted.installed().current(mod).orElseThrow()));
        }
    }

    private void checkNeeds(Declaration mod, String platform) {
        List<Problem> problems = new ArrayList<>();
        if (!mod.platform().allows(platform)) {
            problems.add(Problem.blocked(
                    "It needs " + mod.platform().of("Underway") + ", and the game has Underway " + platform + ".",
                    "Use a version of " + mod.id() + " that was made for this version of the game."));
        }
        mod.depends().forEach((other, range) -> {
            String needs = "It needs " + range.of(other);
            if (wanted.installed().find(other).isEmpty()) {
                problems.add(Problem.blocked(
                        needs + ", which is not installed.",
                        Nearest.hint(other, others(mod)) + "Put " + other
                                + " in the mods folder, or install both at once: " + both(mod, other)));
            } else if (wanted.stateOf(other) == ModState.DISABLED) {
                problems.add(Problem.blocked(needs + ", which is disabled.", "Enable that: mod:enable " + other));
            } else {
                outOfRange(mod, needs, other, range).ifPresent(problems::add);
            }
        });
        mod.optional().forEach((other, range) -> {
            if (wanted.stateOf(other) != ModState.DISABLED) {
                outOfRange(mod, "It runs without " + other + " or with " + range.of(other), other, range)
                        .ifPresent(problems::add);
            }
        });
        problems.stream().reduce(Problem::and).ifPresent(problem -> bar(mod.id(), problem));
    }

    private Optional<Problem> outOfRange(Declaration mod, String needs, String other, Range range) {
        return wanted.installed()
                .current(other)
                .filter(release -> !range.allows(release.version()))
                .map(release -> new Problem(
                        ModState.BLOCKED,
                        needs + ", and " + release + " is installed.",
                        "Get a version of " + other + " that fits, and install both at once: " + both(mod, other),
                        other));
    }

    private void barCycles() {
        Map<String, List<String>> earlier = new HashMap<>();
        candidates.values().forEach(mod -> {
            mod.order()
                    .after()
                    .forEach(other -> earlier.computeIfAbsent(mod.id(), unused -> new ArrayList<>())
                            .add(other));
            mod.order()
                    .before()
                    .forEach(other -> earlier.computeIfAbsent(other, unused -> new ArrayList<>())
                            .add(mod.id()));
        });
        barCycles(
                mod -> Objects.requireNonNull(candidates.get(mod)).depends().keySet().stream(), "need", "\"depends\"");
        barCycles(
                mod -> earlier.getOrDefault(mod, List.of()).stream(), "want to come before", "\"before\" or \"after\"");
    }

    private void barCycles(Function<String, Stream<String>> next, String relation, String key) {
        for (SortedSet<String> members : Cycles.among(candidates.keySet(), next)) {
            Problem problem = Problem.blocked(
                    "These mods " + relation + " one another in a circle: " + String.join(", ", members) + ".",
                    "Remove one of them, or have an author drop a " + key + " from mod.json.");
            members.stream()
                    .filter(mod -> !running.contains(mod) || changing.contains(mod))
                    .forEach(mod -> bar(mod, problem));
        }
    }

    private void barDependents() {
        int before;
        do {
            before = barred.size();
            for (Declaration mod : List.copyOf(candidates.values())) {
                mod.depends().keySet().stream()
                        .filter(barred::containsKey)
                        .findFirst()
                        .ifPresent(
                                other -> bar(mod.id(), Problem.lost(other, Objects.requireNonNull(barred.get(other)))));
            }
        } while (barred.size() > before);
    }

    /** Of two that came together, the one that declares the conflict gives way. */
    private void barRivals() {
        List<Declaration> accepted = new ArrayList<>();
        List<Declaration> choosy = new ArrayList<>();
        Comparator<Declaration> precedence = Comparator.comparing((Declaration mod) -> !running.contains(mod.id()))
                .thenComparing(mod -> running.contains(mod.id()) && changing.contains(mod.id()))
                .thenComparing(mod -> wanted.stateOf(mod.id()))
                .thenComparing(
                        mod -> wanted.installed().find(mod.id()).orElseThrow().since())
                .thenComparing(mod -> !mod.conflicts().isEmpty());
        for (Declaration mod : candidates.values().stream().sorted(precedence).toList()) {
            boolean picky = mod.base() || !mod.conflicts().isEmpty();
            (picky ? accepted : choosy)
                    .stream()
                            .flatMap(other -> dispute(mod, other).stream())
                            .findFirst()
                            .ifPresentOrElse(problem -> bar(mod.id(), problem), () -> {
                                accepted.add(mod);
                                choosy.addAll(picky ? List.of(mod) : List.of());
                            });
        }
    }

    private static Optional<Problem> dispute(Declaration mod, Declaration other) {
        String rival = other.id() + " " + other.version();
        String cause = rejects(mod, other)
                ? "It conflicts with " + rival + "."
                : rejects(other, mod)
                        ? rival + " conflicts with it."
                        : mod.base() && other.base()
                                ? "It is a base mod, and so is " + rival + ". Only one can run."
                                : "";
        return cause.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Problem.blocked(cause, "To use " + mod.id() + " in its place: mod:disable " + other.id()));
    }

    private static boolean rejects(Declaration mod, Declaration other) {
        Range range = mod.conflicts().get(other.id());
        return range != null && range.allows(other.version());
    }

    private List<String> others(Declaration mod) {
        return wanted.installed().mods().keySet().stream()
                .filter(other -> !other.equals(mod.id()))
                .toList();
    }

    private static String both(Declaration mod, String other) {
        return "mod:install " + mod.id() + ".jar " + other + ".jar";
    }

    private void bar(String mod, Problem problem) {
        candidates.remove(mod);
        barred.put(mod, problem);
    }
}
