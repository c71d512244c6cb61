package dev.underway.kernel.admin;

import dev.underway.api.Log;
import dev.underway.api.host.Settings;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.archive.Download;
import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.folder.Survey;
import dev.underway.kernel.folder.Watcher;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.recovery.Recovery;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.ProfileWishes;
import dev.underway.kernel.swap.Workshop;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The first transaction of a run: the installed set, the game's own mods, and what changed while the game was off. */
final class StartUp {
    private final Workshop shop;
    private final Dispatcher dispatcher;
    private final FolderSync folders;
    private final ProfileWishes profiles;
    private final Settings settings;
    private final Log log;

    StartUp(Workshop shop, Dispatcher dispatcher, FolderSync folders, ProfileWishes profiles, Settings settings) {
        this.shop = shop;
        this.dispatcher = dispatcher;
        this.folders = folders;
        this.profiles = profiles;
        this.settings = settings;
        this.log = shop.core().journal().of("underway");
    }

    /** Worker thread. Throws {@link IllegalStateException} with a message for the user. */
    Optional<Watcher> run() {
        try (Recovery recovery = shop.recovery()) {
            prepareFolders();
            Map<String, Artifact> shipped = shipped();
            Installed installed = dispatcher.standing().installed();
            for (Artifact mod : shipped.values()) {
                installed = installed.offered(mod.release());
            }
            Survey survey = folders.survey();
            Outcome outcome = folders.startUp(survey, dispatcher.standing().with(installed), shipped, this::adjust);
            if (!outcome.done()) {
                throw new IllegalStateException(outcome.message());
            }
            Installed now = dispatcher.standing().installed();
            recovery.problems(now)
                    .forEach((mod, problem) ->
                            log.warn(now.current(mod).orElseThrow() + " was not started. " + problem.text()));
            settings.only().orElse(List.of()).stream()
                    .filter(mod -> !now.enabled(mod))
                    .forEach(mod -> log.warn(
                            mod + " was chosen for this run, and is disabled. To start it: mod:enable " + mod));
            return settings.watch() ? Optional.of(folders.watch(survey)) : Optional.empty();
        } catch (Refusal refusal) {
            throw new IllegalStateException(refusal.problem().forUser(), refusal);
        }
    }

    private Standing adjust(Standing found) {
        Standing wanted = settings.profile()
                .map(name -> found.with(profiles.applied(name, found.installed())))
                .orElse(found);
        for (String mod : settings.only().orElse(List.of())) {
            if (wanted.installed().find(mod).isEmpty()) {
                throw new Refusal(
                        "",
                        Problem.failed(
                                "No mod with the id " + Faults.printable(mod) + " is installed or in a mods folder.",
                                Nearest.hint(mod, wanted.installed().mods().keySet())
                                        + "Check the id that was chosen for this run."));
            }
        }
        return wanted.with(shop.recovery().problems(wanted.installed()));
    }

    private void prepareFolders() {
        try {
            Files.createDirectories(settings.home().resolve("mods"));
        } catch (IOException failure) {
            log.warn("The folder " + settings.home().resolve("mods") + " could not be made: " + failure);
        }
        settings.modFolders().stream()
                .filter(folder -> !Files.exists(folder))
                .forEach(folder ->
                        log.warn("The mods folder " + folder + " does not exist. Its mods are taken when it does."));
    }

    private Map<String, Artifact> shipped() {
        Map<String, Artifact> mods = new TreeMap<>();
        for (Path file : settings.shippedMods()) {
            Download download = Intake.read(shop.store(), file);
            download.mods().forEach(mod -> mods.put(mod.id(), mod));
            download.refusals()
                    .forEach(refusal -> log.warn("A mod that comes with the game was left out. "
                            + refusal.problem().text()));
        }
        return mods;
    }
}
