package dev.underway.kernel.swap;

import dev.underway.api.Log;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.kernel.archive.Download;
import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.store.Sources;
import dev.underway.shared.text.Nearest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The inspect step: turns a user's change into a wish, with its files stored. Throws {@link Refusal}. */
public final class Inspection {
    private final JarStore store;
    private final Sources sources;
    private final ProfileWishes profiles;
    private final Log log;

    public Inspection(JarStore store, Sources sources, ProfileWishes profiles, Log log) {
        this.sources = sources;
        this.store = store;
        this.profiles = profiles;
        this.log = log;
    }

    public static Action actionOf(Change change) {
        return switch (change.type()) {
            case INSTALL -> Action.INSTALL;
            case SWAP -> Action.SWAP;
            case REMOVE -> Action.REMOVE;
            case ENABLE -> Action.ENABLE;
            case DISABLE -> Action.DISABLE;
            case ROLLBACK -> Action.ROLLBACK;
            case RESCAN -> Action.RESCAN;
            case PROFILE -> Action.PROFILE;
        };
    }

    public Wish wish(Change change, Standing now) {
        Action action = actionOf(change);
        Installed installed = now.installed();
        String mod = change.name();
        return switch (change.type()) {
            case INSTALL, SWAP -> install(action, change.files(), change.fetchedFrom(), now);
            case PROFILE -> profiles.wish(change.name(), now);
            case REMOVE -> {
                entry(installed, mod);
                yield Wish.toHave(action, now.with(installed.without(mod)), List.of(mod));
            }
            case DISABLE ->
                Wish.toHave(
                        action, now.with(installed.with(entry(installed, mod).enabled(false))), List.of(mod));
            case ENABLE -> {
                Standing wanted = now.with(installed.with(entry(installed, mod).enabled(true)));
                yield now.stateOf(mod) == ModState.ACTIVE
                        ? Wish.toHave(action, wanted, List.of(mod))
                        : Wish.toStart(action, wanted, List.of(mod));
            }
            case ROLLBACK -> Wish.toStart(action, now.with(installed.with(earlier(installed, mod))), List.of(mod));
            case RESCAN -> throw new IllegalArgumentException("The mods folders make their own wishes.");
        };
    }

    private static Installed.Entry earlier(Installed installed, String mod) {
        return entry(installed, mod)
                .rolledBack()
                .orElseThrow(() -> new Refusal(
                        mod,
                        Problem.failed(
                                "No earlier version of it is stored.",
                                "Install the version that you want: mod:install PATH")));
    }

    private Wish install(Action action, List<Path> files, Map<Path, String> fetched, Standing now) {
        if (files.isEmpty()) {
            throw new Refusal(
                    "", Problem.failed("No file was named.", "Name the mod's jar, zip or folder: mod:install PATH"));
        }
        List<Download> downloads =
                files.stream().map(file -> Intake.read(store, file).whole()).toList();
        for (int index = 0; index < files.size(); index++) {
            String source = fetched.get(files.get(index));
            if (source != null) {
                downloads
                        .get(index)
                        .mods()
                        .forEach(mod -> sources.note(Map.of(mod.release().hash(), source)));
            }
        }
        Map<String, Artifact> artifacts = new LinkedHashMap<>();
        Map<Release, String> places = new HashMap<>();
        downloads.forEach(download -> places.putAll(download.places()));
        downloads.forEach(download -> download.warnings().forEach(log::warn));
        for (Artifact artifact :
                downloads.stream().flatMap(download -> download.mods().stream()).toList()) {
            Artifact twin = artifacts.put(artifact.id(), artifact);
            if (twin != null && !twin.release().equals(artifact.release())) {
                throw new Refusal(
                        artifact.id(),
                        Problem.failed(
                                "Both " + places.get(twin.release()) + " ("
                                        + twin.release().version() + ") and " + places.get(artifact.release()) + " ("
                                        + artifact.release().version() + ") are this mod.",
                                "Name only one of them."));
            }
            if (action == Action.SWAP && now.installed().find(artifact.id()).isEmpty()) {
                throw new Refusal(
                        artifact.release().toString(),
                        Problem.failed(
                                "There is no " + artifact.id() + " to swap it for.",
                                "Install it instead: mod:install " + artifact.source()));
            }
        }
        Installed wanted = now.installed()
                .with(artifacts.values().stream()
                        .collect(Collectors.toMap(
                                Artifact::release, mod -> mod.declaration().enabled())));
        for (Artifact artifact : artifacts.values()) {
            wanted = wanted.chosenByUser(artifact.release());
        }
        return Wish.toStart(action, now.with(wanted), List.copyOf(artifacts.keySet()));
    }

    private static Installed.Entry entry(Installed installed, String mod) {
        return installed.find(mod).orElseThrow(() -> new Refusal(Faults.printable(mod), unknown(installed, mod)));
    }

    public static Problem unknown(Installed installed, String mod) {
        return Problem.failed(
                "No mod with that id is installed.",
                Nearest.hint(mod, installed.mods().keySet()) + "See what is: mod:list");
    }
}
