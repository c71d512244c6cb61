package dev.underway.kernel.admin;

import dev.underway.api.Log;
import dev.underway.api.host.Settings;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.archive.Download;
import dev.underway.kernel.folder.Difference;
import dev.underway.kernel.folder.Shelf;
import dev.underway.kernel.folder.Survey;
import dev.underway.kernel.folder.Watcher;
import dev.underway.kernel.plan.Selection;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.swap.Action;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.Ended;
import dev.underway.kernel.swap.Report;
import dev.underway.kernel.swap.Wish;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings the installed set into line with the mods folders, in one transaction. An update that is refused is held back
 * and the rest tried again, so that one bad file keeps out only itself. Worker thread, but for the queries.
 */
final class FolderSync {
    private final Workshop shop;
    private final Dispatcher dispatcher;
    private final Settings settings;
    private final List<Path> folders;
    private final Shelf shelf;
    private final Map<String, Rejection> rejected = new ConcurrentHashMap<>();
    private Map<String, Artifact> shipped = Map.of();
    private Set<String> duplicates = Set.of();
    private boolean syncing;
    private boolean rehearsed;

    /** An update that was refused, and the set that it was tried in. */
    private record Rejection(Artifact update, Installed tried, Problem problem) {
        boolean stands(Artifact offered, Installed wanted) {
            Stream<String> relevant = problem.state() == ModState.BLOCKED
                    ? Stream.concat(tried.mods().keySet().stream(), wanted.mods().keySet().stream())
                    : update.declaration().uses();
            return offered.release().equals(update.release())
                    && relevant.allMatch(mod -> tried.current(mod).equals(wanted.current(mod))
                            && tried.enabled(mod) == wanted.enabled(mod));
        }
    }

    FolderSync(Workshop shop, Dispatcher dispatcher, Settings settings, Shelf shelf) {
        this.shop = shop;
        this.dispatcher = dispatcher;
        this.settings = settings;
        this.shelf = shelf;
        this.folders = Stream.concat(Stream.of(settings.home().resolve("mods")), settings.modFolders().stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    Survey survey() {
        return Survey.of(folders, folder -> {});
    }

    /** Returns the last outcome. The adjustment is made to the wanted set after the folders' changes. */
    Outcome startUp(Survey survey, Standing base, Map<String, Artifact> gamesOwn, UnaryOperator<Standing> adjustment) {
        shipped = gamesOwn;
        report(shelf.update(survey, item -> false, true), false);
        List<Outcome> outcomes = apply(Action.START_UP, base, false, adjustment);
        return outcomes.get(outcomes.size() - 1);
    }

    Watcher watch(Survey first) {
        expectEdits();
        return new Watcher(
                folders,
                first,
                shop.core().journal().of("underway"),
                (seen, changing) -> dispatcher.later(() -> {
                    Survey now = survey();
                    report(
                            shelf.update(
                                    now,
                                    item -> changing.contains(item)
                                            || !Objects.equals(
                                                    now.items().get(item),
                                                    seen.items().get(item)),
                                    false),
                            false);
                    apply(Action.RESCAN, dispatcher.standing(), false, standing -> standing);
                    expectEdits();
                }));
    }

    /** Sources that lie unpacked are being worked on, and a compiler that has never run takes a second for the first save. */
    private void expectEdits() {
        for (List<Shelf.Copy> copies : shelf.contents().copies().values()) {
            Shelf.Copy copy = copies.get(0);
            rehearsed = rehearsed
                    || (Files.isDirectory(copy.item().resolve("src"))
                            && shop.builds().rehearse(copy.artifact().release()));
        }
    }

    /** It counts as done unless something in the folders is unreadable, refused or failed. A blocked mod only waits. */
    Outcome rescan() {
        rejected.clear();
        List<Outcome> outcomes = new ArrayList<>(report(shelf.update(survey(), item -> false, true), true));
        outcomes.addAll(apply(Action.RESCAN, dispatcher.standing(), true, standing -> standing));
        List<String> lines =
                new ArrayList<>(outcomes.stream().map(Outcome::message).toList());
        boolean done = outcomes.stream().allMatch(Outcome::done);
        Standing now = dispatcher.standing();
        for (String mod : shelf.contents().copies().keySet()) {
            if (now.stateOf(mod) == ModState.FAILED) {
                done = false;
                if (outcomes.stream().noneMatch(outcome -> outcome.mods().contains(mod))) {
                    lines.add(Report.indented(mod + " failed to start.\n"
                            + now.problemOf(mod).orElseThrow().text()));
                }
            }
        }
        return Ended.of(
                Action.RESCAN,
                done,
                outcomes,
                lines.isEmpty() ? "The mods folders hold nothing new." : String.join("\n", lines));
    }

    /** After any transaction: what an update lacked may have come. */
    void reconsider() {
        if (!syncing && !rejected.isEmpty()) {
            dispatcher.later(() -> apply(Action.RESCAN, dispatcher.standing(), false, standing -> standing));
        }
    }

    /** Why the version in the mods folder is not the one that is installed, if that is so. Any thread. */
    Optional<Problem> whyBehind(String mod, Installed installed) {
        Installed.Found found = installed.found().get(mod);
        return Optional.ofNullable(rejected.get(mod))
                .map(Rejection::problem)
                .or(() -> shelf.contents().refusals().entrySet().stream()
                        .filter(item ->
                                found != null && Difference.isLostIn(item.getKey(), mod, found, shelf.contents()))
                        .map(item -> item.getValue().get(0).problem())
                        .findFirst());
    }

    /** What is in the folders and cannot be told to be any mod. Any thread. */
    Stream<Refusal> strays(Installed installed) {
        Shelf.Contents contents = shelf.contents();
        return contents.refusals().entrySet().stream()
                .filter(item -> formerlyAt(item.getKey(), installed).isEmpty())
                .flatMap(item -> item.getValue().stream());
    }

    Optional<String> duplicates(String mod) {
        return shelf.contents().duplicates(mod);
    }

    private List<String> formerlyAt(Path item, Installed installed) {
        return installed.found().entrySet().stream()
                .filter(found -> Difference.isLostIn(item, found.getKey(), found.getValue(), shelf.contents()))
                .map(Map.Entry::getKey)
                .filter(mod -> installed.find(mod).isPresent())
                .toList();
    }

    private List<Outcome> report(List<Download> fresh, boolean asked) {
        Log log = shop.core().journal().of("underway");
        fresh.forEach(download -> download.warnings().forEach(log::warn));
        Set<String> known = asked ? Set.of() : duplicates;
        duplicates = shelf.contents().copies().keySet().stream()
                .flatMap(mod -> duplicates(mod).stream())
                .collect(Collectors.toSet());
        duplicates.stream().filter(text -> !known.contains(text)).sorted().forEach(log::warn);
        Standing now = dispatcher.standing();
        List<Outcome> outcomes = new ArrayList<>();
        shelf.contents()
                .refusals()
                .forEach((item, refusals) -> refusals.stream()
                        .filter(refusal -> fresh.stream()
                                .anyMatch(download -> download.refusals().contains(refusal)))
                        .forEach(refusal -> {
                            List<String> running = formerlyAt(item, now.installed()).stream()
                                    .filter(shop.versions().live()::containsKey)
                                    .toList();
                            outcomes.add(
                                    dispatcher.tell(Report.unreadable(Action.RESCAN, now, refusal, running), asked));
                        }));
        return outcomes;
    }

    private List<Outcome> apply(Action action, Standing base, boolean asked, UnaryOperator<Standing> adjustment) {
        Difference changes = Difference.between(base.installed(), shelf.contents(), shipped);
        Installed all = changes.applyTo(base.installed(), Set.of(), shop::declarationOf);
        rejected.keySet().retainAll(changes.offered().keySet());
        Set<String> held = new HashSet<>(rejected.keySet());
        held.removeIf(mod -> !Objects.requireNonNull(rejected.get(mod))
                .stands(Objects.requireNonNull(changes.offered().get(mod)), all));
        Map<String, Rejection> before = Map.copyOf(rejected);
        rejected.keySet().retainAll(held);
        List<Outcome> outcomes = new ArrayList<>();
        syncing = true;
        try {
            while (true) {
                Wish wish = wish(action, base, changes, held, adjustment);
                if (action != Action.START_UP && wish.wanted().installed().equals(base.installed())) {
                    return outcomes;
                }
                Report report = dispatcher.attempt(action, now -> wish);
                Refusal refusal = report.refusal().orElse(null);
                boolean ofOffer = refusal != null
                        && changes.offered().containsKey(refusal.culprit())
                        && !held.contains(refusal.culprit());
                if (refusal == null || (wish.start().isEmpty() && !ofOffer)) {
                    outcomes.add(dispatcher.conclude(report, asked));
                    return outcomes;
                }
                List<String> blamed = ofOffer ? List.of(refusal.culprit()) : blamed(refusal, wish);
                held.addAll(blamed);
                blamed.forEach(mod -> rejected.put(
                        mod,
                        new Rejection(Objects.requireNonNull(changes.offered().get(mod)), all, refusal.problem())));
                if (!blamed.stream().allMatch(mod -> toldAlready(before.get(mod), rejected.get(mod)))) {
                    outcomes.add(dispatcher.conclude(report.about(Action.RESCAN, blamed), asked));
                }
            }
        } finally {
            syncing = false;
        }
    }

    /** An update must start if there is a version to fall back on. A new mod that cannot is installed, and waits. */
    private Wish wish(
            Action action, Standing base, Difference changes, Set<String> held, UnaryOperator<Standing> adjustment) {
        List<String> taken = changes.offered().keySet().stream()
                .filter(mod -> !held.contains(mod))
                .toList();
        Standing adjusted = adjustment.apply(base.with(changes.applyTo(base.installed(), held, shop::declarationOf))
                .cleared(taken));
        Standing wanted = settings.only()
                .map(only -> Selection.of(
                        adjusted,
                        Stream.concat(only.stream(), shop.versions().live().keySet().stream())
                                .toList(),
                        shop.store()::get))
                .orElse(adjusted);
        Set<String> start = taken.stream()
                .filter(mod -> action == Action.START_UP
                        ? base.installed().enabled(mod)
                        : shop.versions().live().containsKey(mod))
                .filter(mod -> wanted.stateOf(mod) == ModState.ACTIVE)
                .collect(Collectors.toSet());
        List<String> subjects = action == Action.START_UP
                ? List.of()
                : Stream.concat(taken.stream(), changes.deleted().stream()).toList();
        return new Wish(action, wanted, subjects, start, "", Map.of(), null);
    }

    /** The update that failed, or else those that the mod which failed depends on, or else all. */
    private List<String> blamed(Refusal refusal, Wish wish) {
        if (wish.start().contains(refusal.culprit())) {
            return List.of(refusal.culprit());
        }
        Map<String, ModVersion> live = shop.versions().live();
        ModVersion culprit = live.get(refusal.culprit());
        List<String> suppliers = wish.start().stream()
                .filter(mod -> culprit != null
                        && Objects.requireNonNull(live.get(mod))
                                .artifact()
                                .links()
                                .mayServe(culprit.artifact().links()))
                .toList();
        return (suppliers.isEmpty() ? wish.start() : suppliers)
                .stream().sorted().toList();
    }

    private static boolean toldAlready(@Nullable Rejection earlier, @Nullable Rejection now) {
        return earlier != null
                && now != null
                && earlier.update().release().equals(now.update().release())
                && earlier.problem().equals(now.problem());
    }
}
