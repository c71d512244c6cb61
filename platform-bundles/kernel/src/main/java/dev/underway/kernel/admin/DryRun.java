package dev.underway.kernel.admin;

import dev.underway.api.host.Workbench;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Reach;
import dev.underway.kernel.archive.Download;
import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.declaration.SemanticVersions;
import dev.underway.kernel.plan.Relations;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.plan.StartOrder;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Derived;
import dev.underway.kernel.swap.Shortfalls;
import dev.underway.kernel.swap.Staging;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes mods through inspection, planning, resolving and the checks, stops before any of their code runs, and keeps nothing. */
final class DryRun {
    private final Workshop shop;
    private final Standing now;
    private final Map<String, Artifact> mods = new TreeMap<>();
    private final Map<Release, String> places = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Workbench.Checked> results = new ArrayList<>();

    DryRun(Workshop shop, Standing now) {
        this.shop = shop;
        this.now = now;
    }

    /** Worker thread. Call once. */
    List<Workbench.Checked> check(List<Path> paths) {
        paths.forEach(this::read);
        Installed set =
                now.installed().with(mods.values().stream().collect(Collectors.toMap(Artifact::release, mod -> true)));
        Standing wanted = Relations.apply(
                new Standing(set, Map.of()), Set.of(), Set.of(), shop::declarationOf, shop.platformVersion());
        Function<Release, Artifact> bundles = shop.bundlesWithin(set);
        Map<String, List<Problem>> problems = new LinkedHashMap<>();
        wanted.barred().forEach((mod, problem) -> {
            Problem damage = bundles.apply(set.current(mod).orElseThrow()).damage();
            problems.put(
                    mod,
                    damage != null && damage.state() == ModState.FAILED ? List.of(problem, damage) : List.of(problem));
        });
        resolve(wanted, bundles).forEach((mod, problem) -> problems.put(mod, List.of(problem)));
        problems.keySet()
                .removeIf(mod -> !mods.containsKey(mod)
                        && Set.of(ModState.BLOCKED, ModState.FAILED).contains(now.stateOf(mod)));
        mods.keySet().forEach(mod -> problems.putIfAbsent(mod, List.of()));
        problems.forEach((mod, found) -> {
            Release release = set.current(mod).orElseThrow();
            add(
                    release,
                    found.stream().map(Problem::text).toList(),
                    shop.checks().reach(bundles.apply(release)));
        });
        return results;
    }

    private void read(Path path) {
        Download download = Intake.read(shop.store(), path);
        places.putAll(download.places());
        warnings.addAll(download.warnings());
        download.refusals()
                .forEach(refusal -> results.add(new Workbench.Checked(
                        refusal.culprit(),
                        "",
                        path.toString(),
                        List.of(refusal.problem().text()),
                        List.of(),
                        List.of())));
        for (Artifact mod : download.mods()) {
            mods.merge(mod.id(), mod, (one, other) -> {
                boolean otherWins = SemanticVersions.compare(
                                other.release().version(), one.release().version())
                        > 0;
                Artifact winner = otherWins ? other : one;
                if (!one.release().equals(other.release())) {
                    add(
                            (otherWins ? one : other).release(),
                            List.of(places.get(winner.release()) + " is this mod too, at "
                                    + winner.release().version() + ". Keep only one of the two."),
                            List.of());
                }
                return winner;
            });
        }
    }

    /** The live versions are out of sight meanwhile, as if all were being swapped. */
    private Map<String, Problem> resolve(Standing wanted, Function<Release, Artifact> bundles) {
        List<ModVersion> live = List.copyOf(shop.versions().live().values());
        Staging staging = new Staging(shop, Set.of(), new Shortfalls(shop, now.installed(), wanted));
        live.forEach(version -> version.move(ModVersion.Stage.LIVE, ModVersion.Stage.LEAVING));
        try {
            staging.install(
                    StartOrder.of(wanted.installed().mods().values().stream()
                            .map(Installed.Entry::current)
                            .filter(mod -> wanted.stateOf(mod.id()) == ModState.ACTIVE)
                            .map(bundles)
                            .toList()),
                    null);
            staging.dropUnserved();
            derive(live, staging);
            return staging.dropped();
        } finally {
            staging.discard();
            live.forEach(version -> version.move(ModVersion.Stage.LEAVING, ModVersion.Stage.LIVE));
        }
    }

    private void derive(List<ModVersion> live, Staging staging) {
        while (true) {
            try {
                new Derived(shop.core(), live, staging.versions())
                        .warnings()
                        .forEach(warning -> warnings.add(warning.getKey() + ": " + warning.getValue()));
                return;
            } catch (Refusal refusal) {
                staging.drop(refusal);
            }
        }
    }

    private void add(Release mod, List<String> problems, List<Reach> reach) {
        String prefix = mod.id() + ": ";
        List<String> own = warnings.stream()
                .filter(text -> text.startsWith(prefix))
                .map(text -> text.substring(prefix.length()))
                .toList();
        results.add(new Workbench.Checked(mod.id(), mod.version(), places.getOrDefault(mod, ""), problems, own, reach));
    }
}
