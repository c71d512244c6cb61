package dev.underway.kernel.admin;

import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Preview;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Action;
import dev.underway.kernel.swap.History;
import dev.underway.kernel.swap.Inspection;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.Report;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers questions about the installed mods. Any thread. */
final class Roster {
    private final Workshop shop;
    private final Ledger ledger;
    private final History history;
    private final FolderSync folders;

    Roster(Workshop shop, Ledger ledger, History history, FolderSync folders) {
        this.folders = folders;
        this.shop = shop;
        this.ledger = ledger;
        this.history = history;
    }

    List<ModInfo> list() {
        Standing standing = ledger.standing();
        return Stream.concat(
                        standing.installed().mods().values().stream().map(entry -> info(standing, entry)),
                        strays(standing))
                .sorted(Comparator.comparing(ModInfo::id))
                .toList();
    }

    Optional<ModInfo> find(String mod) {
        Standing standing = ledger.standing();
        return standing.installed()
                .find(mod)
                .map(entry -> info(standing, entry))
                .or(() ->
                        strays(standing).filter(stray -> stray.id().equals(mod)).findFirst());
    }

    Optional<byte[]> preview(String mod) {
        return ledger.standing()
                .installed()
                .find(mod)
                .flatMap(entry -> Preview.of(shop.store().get(entry.current())));
    }

    String why(String mod) {
        Standing standing = ledger.standing();
        List<String> lines = new ArrayList<>();
        Installed.Entry entry = standing.installed().mods().get(mod);
        Optional<String> problem = find(mod).flatMap(ModInfo::problem);
        Optional<Outcome> last = history.all().stream()
                .filter(outcome -> outcome.mods().contains(mod))
                .reduce((earlier, later) -> later)
                .filter(outcome -> !outcome.action().equals(Action.START_UP.word()));
        if (entry == null) {
            lines.add(Faults.printable(mod) + " is not installed.");
            if (last.isEmpty() && problem.isEmpty()) {
                lines.add(Inspection.unknown(standing.installed(), mod).fix());
            }
        } else {
            lines.add(entry.current() + " is " + standing.stateOf(mod).name().toLowerCase(Locale.ROOT) + ".");
            if (!entry.enabled()) {
                lines.add("It was switched off. To start it: mod:enable " + mod);
            }
        }
        folders.duplicates(mod).ifPresent(lines::add);
        problem.or(() -> last.map(outcome -> "Last change: " + outcome.message()))
                .ifPresent(lines::add);
        return Report.indented(String.join("\n", lines));
    }

    private Stream<ModInfo> strays(Standing standing) {
        return folders.strays(standing.installed()).map(stray -> {
            String id = standing.installed().find(stray.culprit()).isPresent()
                    ? "mods/" + stray.culprit()
                    : stray.culprit();
            return new Info(
                    id,
                    "",
                    id,
                    "",
                    "",
                    ModState.FAILED,
                    Optional.of(stray.problem().text()),
                    "",
                    "",
                    List.of(),
                    List.of(),
                    0);
        });
    }

    private ModInfo info(Standing standing, Installed.Entry entry) {
        Release release = entry.current();
        Artifact artifact = shop.store().get(release);
        ModVersion live = shop.versions().live().get(release.id());
        return new Info(
                release.id(),
                release.version(),
                artifact.declaration().name(),
                artifact.declaration().description(),
                artifact.declaration().preview(),
                standing.stateOf(release.id()),
                folders.whyBehind(release.id(), standing.installed())
                        .map(problem -> "Its update in the mods folder was refused. " + problem.text())
                        .or(() -> standing.problemOf(release.id()).map(Problem::text)),
                release.hash(),
                shop.sources().of(release.hash()),
                entry.earlier().stream().map(Release::version).toList(),
                live == null
                        ? List.of()
                        : Stream.concat(
                                        shop.wiring().usedBy(live).stream().map(ModVersion::id),
                                        artifact.declaration().depends().keySet().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                live == null ? 0 : live.owner().faults());
    }

    private record Info(
            String id,
            String version,
            String name,
            String description,
            String preview,
            ModState state,
            Optional<String> problem,
            String hash,
            String source,
            List<String> earlierVersions,
            List<String> uses,
            int faults)
            implements ModInfo {}
}
