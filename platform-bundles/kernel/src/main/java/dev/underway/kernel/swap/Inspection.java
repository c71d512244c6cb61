package dev.underway.kernel.swap;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.JarStore;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The inspect step: turns a user's change into a wish, with its files stored. Throws {@link Refusal}. */
final class Inspection {
    private final JarStore store;
    private final Set<String> platformIds;

    Inspection(JarStore store, Set<String> platformIds) {
        this.store = store;
        this.platformIds = platformIds;
    }

    static Action actionOf(Change change) {
        if (change instanceof Change.Install install) {
            return install.swapOnly() ? Action.SWAP : Action.INSTALL;
        } else if (change instanceof Change.Remove) {
            return Action.REMOVE;
        } else if (change instanceof Change.Enable) {
            return Action.ENABLE;
        }
        return change instanceof Change.Disable ? Action.DISABLE : Action.ROLLBACK;
    }

    Wish wish(Change change, Standing now) {
        Action action = actionOf(change);
        Installed installed = now.installed();
        if (change instanceof Change.Install install) {
            return install(action, install.files(), now);
        } else if (change instanceof Change.Remove remove) {
            entry(installed, remove.mod());
            return Wish.toHave(action, now.with(installed.without(remove.mod())), List.of(remove.mod()));
        } else if (change instanceof Change.Disable disable) {
            Installed.Entry off = entry(installed, disable.mod()).enabled(false);
            return Wish.toHave(action, now.with(installed.with(off)), List.of(disable.mod()));
        } else if (change instanceof Change.Enable enable) {
            Standing wanted =
                    now.with(installed.with(entry(installed, enable.mod()).enabled(true)));
            return now.stateOf(enable.mod()) == ModState.ACTIVE
                    ? Wish.toHave(action, wanted, List.of(enable.mod()))
                    : Wish.toStart(action, wanted, List.of(enable.mod()));
        }
        String mod = ((Change.Rollback) change).mod();
        Installed.Entry earlier = entry(installed, mod)
                .rolledBack()
                .orElseThrow(() -> new Refusal(
                        mod,
                        Problem.failed(
                                "No earlier version of it is stored.",
                                "Install the version that you want: mod:install PATH")));
        return Wish.toStart(action, now.with(installed.with(earlier)), List.of(mod));
    }

    /** Refuses a jar that would run beside a bundle of the platform under the same name. */
    Artifact accept(Artifact artifact) {
        if (platformIds.contains(artifact.id())) {
            throw new Refusal(
                    artifact.source(),
                    Problem.failed(
                            "It is " + artifact.id() + ", which is a fixed part of the game.",
                            "Mods can use the game's copy without installing it."));
        }
        return artifact;
    }

    private Wish install(Action action, List<Path> files, Standing now) {
        if (files.isEmpty()) {
            throw new Refusal("", Problem.failed("No file was named.", "Name the mod's jar: mod:install PATH"));
        }
        Map<String, Artifact> artifacts = new LinkedHashMap<>();
        Map<String, Path> sources = new HashMap<>();
        for (Path file : files) {
            Artifact artifact = accept(store.add(file));
            Artifact twin = artifacts.put(artifact.id(), artifact);
            Path other = sources.put(artifact.id(), file);
            if (twin != null && !twin.release().equals(artifact.release())) {
                throw new Refusal(
                        artifact.id(),
                        Problem.failed(
                                "Both " + other + " (" + twin.release().version() + ") and " + file + " ("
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
        Installed wanted = now.installed();
        for (Artifact artifact : artifacts.values()) {
            wanted = wanted.with(artifact.release(), true);
        }
        return Wish.toStart(action, now.with(wanted), List.copyOf(artifacts.keySet()));
    }

    private static Installed.Entry entry(Installed installed, String mod) {
        return installed.find(mod).orElseThrow(() -> new Refusal(Faults.printable(mod), unknown(installed, mod)));
    }

    static Problem unknown(Installed installed, String mod) {
        String typed = mod.toLowerCase(Locale.ROOT);
        String hint = installed.mods().keySet().stream()
                .filter(id ->
                        id.toLowerCase(Locale.ROOT).contains(typed) || typed.contains(id.toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(id -> "Did you mean " + id + "? ")
                .orElse("");
        return Problem.failed("No mod with that id is installed.", hint + "See what is: mod:list");
    }
}
