package dev.underway.shell.command;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.repository.Repositories;
import dev.underway.api.repository.Repositories.Progress;
import dev.underway.api.repository.Repositories.Update;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that bring mods in, from files and from repositories. */
final class InstallCommands {
    private static final long LARGE_BYTES = 1 << 20;

    private final Mods mods;
    private final Services services;

    InstallCommands(Mods mods, Services services) {
        this.mods = mods;
        this.services = services;
    }

    List<Command> commands() {
        return List.of(
                Command.updating(
                        "mod:install",
                        Operand.PATHS,
                        "Installs mods, or swaps them, in one transaction. Also takes mvn:GROUP/ARTIFACT/VERSION.",
                        call -> install(call, false)),
                Command.updating(
                        "mod:swap",
                        Operand.PATHS,
                        "The same, but only for mods that are installed.",
                        call -> install(call, true)),
                Command.showing(
                        "mod:outdated",
                        Operand.NONE,
                        "Lists the mods that have newer versions in the repositories.",
                        Command.explained(this::outdated)),
                Command.updating(
                        "mod:update",
                        Operand.MODS,
                        "Updates these mods, or all enabled ones, in one transaction.",
                        Command.explained(this::update)));
    }

    private String install(Call call, boolean swapOnly) {
        Map<Boolean, List<String>> words =
                call.words().stream().collect(Collectors.partitioningBy(Repositories::isSource));
        List<Path> files = TypedPaths.resolve(call.session().currentDir(), words.getOrDefault(false, List.of()));
        return install(call, words.getOrDefault(true, List.of()), files, swapOnly);
    }

    private String install(Call call, List<String> sources, List<Path> files, boolean swapOnly) {
        Map<Path, String> fetched;
        try {
            fetched = sources.isEmpty() ? Map.of() : repositories().fetch(sources, files, progressLines());
        } catch (IllegalArgumentException failure) {
            throw new Refused("Nothing was installed.\n  " + failure.getMessage());
        }
        List<Path> all =
                Stream.concat(files.stream(), fetched.keySet().stream()).toList();
        return ModChanges.apply(mods, call, (swapOnly ? Change.swap(all) : Change.install(all)).fetchedFrom(fetched));
    }

    private String outdated(Call call) {
        List<Update> updates = repositories().outdated();
        return call.show(
                updates.stream()
                        .map(each -> Json.object(
                                "id",
                                each.id(),
                                "version",
                                each.version(),
                                "newest",
                                each.newest(),
                                "source",
                                each.source()))
                        .toList(),
                () -> Text.table(
                        List.of("ID", "VERSION", "NEWEST", "SOURCE"),
                        updates.stream().map(each -> List.of(each.id(), each.version(), each.newest(), each.source())),
                        "No mod from a repository has a newer version."));
    }

    private String update(Call call) {
        for (String id : call.words()) {
            if (mods.find(id)
                    .orElseThrow(() -> new Refused(mods.why(id)))
                    .source()
                    .isEmpty()) {
                throw new Refused(id + " did not come from a repository, so there is nowhere to look for an update.\n"
                        + "  Install it from one first: mod:install mvn:GROUP/ARTIFACT");
            }
        }
        List<String> sources = repositories().outdated().stream()
                .filter(each ->
                        call.words().isEmpty() ? each.enabled() : call.words().contains(each.id()))
                .map(Update::source)
                .toList();
        return sources.isEmpty() ? "There is nothing to update." : install(call, sources, List.of(), false);
    }

    /** A line as each download begins, and at each further quarter of a large one. */
    private static Consumer<Progress> progressLines() {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return progress -> {
            long percent = progress.size() < LARGE_BYTES ? 0 : 4 * progress.received() / progress.size() * 25;
            String size = progress.size() < 0 ? "" : " (" + (progress.size() + 1023) / 1024 + " KB)";
            String line =
                    percent == 0 ? "Fetching " + progress.file() + size : "  " + percent + "% of " + progress.file();
            if (told.add(line)) {
                System.err.println(Text.printable(line));
            }
        };
    }

    private Repositories repositories() {
        return services.get(
                Repositories.class,
                "This game does not fetch from repositories.\n  Download the mod, and install its file.");
    }
}
