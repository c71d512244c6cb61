package dev.underway.kernel.folder;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * What has changed in the mods folders since it was last taken. Only that is applied, so a mod that the user has
 * removed, replaced or rolled back stays so until its file changes.
 *
 * @param offered the mods to install or swap
 * @param deleted the mods whose file has gone
 * @param found what to remember once all of it is taken
 */
public record Difference(Map<String, Artifact> offered, Set<String> deleted, SortedMap<String, Installed.Found> found) {
    /** A mod that came with the game returns when the file that replaced it goes. */
    public static Difference between(Installed installed, Shelf.Contents shelf, Map<String, Artifact> shipped) {
        Difference changes = new Difference(new TreeMap<>(), new TreeSet<>(), new TreeMap<>(installed.found()));
        shelf.copies().forEach((mod, copies) -> {
            Shelf.Copy best = copies.get(0);
            Release release = best.artifact().release();
            Installed.Found last = installed.found().get(mod);
            boolean same = last != null && last.hash().equals(release.hash());
            if (last == null
                    || !(unreadable(mod, last, shelf) || (same && last.path().isEmpty()))) {
                changes.found.put(
                        mod, new Installed.Found(release.hash(), best.item().toString()));
                if (!same) {
                    changes.offer(best.artifact(), installed);
                }
            }
        });
        installed.found().forEach((mod, last) -> {
            if (!shelf.copies().containsKey(mod) && !unreadable(mod, last, shelf)) {
                changes.found.remove(mod);
                Artifact original = shipped.get(mod);
                if (!last.path().isEmpty() && installed.find(mod).isPresent()) {
                    Optional.ofNullable(original)
                            .ifPresentOrElse(it -> changes.offer(it, installed), () -> changes.deleted.add(mod));
                }
            }
        });
        return changes;
    }

    /** Whether a mod came from this item, and is no longer to be found in it. */
    public static boolean isLostIn(Path item, String mod, Installed.Found last, Shelf.Contents shelf) {
        return (last.path() + File.separator).startsWith(item + File.separator)
                && shelf.copies().getOrDefault(mod, List.of()).stream()
                        .noneMatch(copy -> copy.item().equals(item));
    }

    /** A file that cannot be read just now must not remove its mod. */
    private static boolean unreadable(String mod, Installed.Found last, Shelf.Contents shelf) {
        return shelf.refusals().keySet().stream().anyMatch(item -> isLostIn(item, mod, last, shelf));
    }

    /** The installed set with these changes, except those to the given mods. */
    public Installed applyTo(Installed installed, Set<String> heldBack, Function<Release, Declaration> declarations) {
        Map<Release, Boolean> releases = new HashMap<>();
        SortedMap<String, Installed.Found> taken = new TreeMap<>(found);
        offered.forEach((mod, artifact) -> {
            boolean declared = artifact.declaration().enabled();
            if (heldBack.contains(mod)) {
                // The path still follows a rename, so that deleting the file removes the version that runs.
                taken.compute(mod, (unused, now) -> {
                    Installed.Found last = installed.found().get(mod);
                    return last == null || now == null || last.path().isEmpty()
                            ? last
                            : new Installed.Found(last.hash(), now.path());
                });
            } else {
                // The user's own enabling and disabling lasts until the file's "enabled" changes.
                releases.put(
                        artifact.release(),
                        installed
                                .find(mod)
                                .filter(old -> declarations.apply(old.current()).enabled() == declared)
                                .map(Installed.Entry::enabled)
                                .orElse(declared));
            }
        });
        Installed result = installed.with(releases).withFound(taken);
        for (String mod : deleted) {
            result = result.without(mod);
        }
        return result;
    }

    private void offer(Artifact artifact, Installed installed) {
        if (!installed.current(artifact.id()).equals(Optional.of(artifact.release()))) {
            offered.put(artifact.id(), artifact);
        }
    }
}
