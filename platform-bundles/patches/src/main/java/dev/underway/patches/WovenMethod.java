package dev.underway.patches;

import dev.underway.api.Layers;
import dev.underway.api.Log;
import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.internal.PatchedMethod;
import dev.underway.patches.weave.Moment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One method that patches are declared on: which of them are applied, and its site in each class of that name. */
final class WovenMethod {
    final MethodName name;
    final String written;

    /** Of staged and live versions, applied or not. */
    final Set<Patch> declared = ConcurrentHashMap.newKeySet();

    private final Layers<List<Patch>> layers;
    private final Log log;
    private final Map<ClassLoader, Site> sites = new ConcurrentHashMap<>();
    private volatile List<Patch> applied = List.of();
    private volatile List<Patch> running = List.of();
    private volatile boolean missing;

    WovenMethod(MethodName name, String written, Layers<List<Patch>> layers, Log log) {
        this.name = name;
        this.written = written;
        this.layers = layers;
        this.log = log;
    }

    Map<ClassLoader, Site> sites() {
        return sites;
    }

    /** Any thread, as a class is woven. */
    Site siteIn(ClassLoader loader, Supplier<Site> fresh) {
        Site site = sites.computeIfAbsent(loader, unused -> fresh.get());
        synchronized (site) {
            site.run(running);
        }
        return site;
    }

    /** Says whether the class that was woven last has the method. Another mod's next version may have dropped it. */
    void found(boolean present) {
        if (!present && !missing) {
            log.warn(gone());
        }
        missing = !present;
    }

    /** Game thread. */
    void add(Scope scope, Order order, List<Patch> patches) {
        scope.layer(
                layers,
                order,
                (base, soFar) -> Stream.concat(soFar.stream(), patches.stream()).toList());
        scope.own(this::refresh);
        refresh();
    }

    Optional<PatchedMethod> describe() {
        List<Patch> patches = applied;
        List<String> problems = new ArrayList<>();
        conflict(patches).ifPresent(problems::add);
        if (missing) {
            problems.add(gone());
        }
        for (Patch patch : patches) {
            sites.values().stream()
                    .flatMap(site -> site.misfit(patch).stream())
                    .findFirst()
                    .ifPresent(misfit -> problems.add(patch.content.mod() + ": " + misfit));
        }
        return patches.isEmpty()
                ? Optional.empty()
                : Optional.of(new PatchedMethod(
                        written,
                        patches.stream()
                                .map(patch -> new PatchedMethod.Patch(
                                        patch.content, patch.moment().word(), patch.declared.name()))
                                .toList(),
                        List.copyOf(problems)));
    }

    private void refresh() {
        Optional<String> known = conflict(applied);
        applied = layers.value().stream()
                .sorted(Comparator.comparing(patch -> patch.moment().replaces() ? Moment.INSTEAD : patch.moment()))
                .toList();
        List<Patch> replacements = replacements(applied);
        running = applied.stream()
                .filter(patch -> replacements.indexOf(patch) <= 0)
                .toList();
        sites.values().forEach(site -> site.run(running));
        conflict(applied)
                .filter(conflict -> !known.equals(Optional.of(conflict)))
                .ifPresent(log::warn);
    }

    private Optional<String> conflict(List<Patch> patches) {
        List<Patch> rivals = replacements(patches);
        return rivals.size() < 2
                ? Optional.empty()
                : Optional.of("Conflict: "
                        + rivals.stream().map(Patch::toString).collect(Collectors.joining(" and ")) + " each replace "
                        + written + ". Only the first runs. Disable one, or set their order.");
    }

    private String gone() {
        return name.home() + " no longer has " + written + ", so the patches of "
                + declared.stream()
                        .map(patch -> patch.content.mod())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", "))
                + " on it do nothing. Look for an update.";
    }

    private static List<Patch> replacements(List<Patch> patches) {
        return patches.stream().filter(patch -> patch.moment().replaces()).toList();
    }
}
