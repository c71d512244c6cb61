package dev.underway.repositories;

import dev.underway.api.host.Workbench;
import dev.underway.api.host.Workbench.Described;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.osgi.framework.Constants;

/** Works out and fetches what has to be installed with some mods: what their POMs name, then what their mod.json does. */
final class Needs {
    private static final int MAX_MODS = 1_000;

    private record Found(Described mod, Artifact artifact) {}

    private final Maven maven;
    private final Workbench workbench;
    private final Map<String, String> installed;
    private final Set<String> settled;
    private final Map<String, Found> chosen = new LinkedHashMap<>();
    private final Map<Path, String> files = new LinkedHashMap<>();

    /**
     * Use once.
     *
     * @param installed versions by id
     * @param settled the ids not to fetch: the platform's bundles, and the mods that come along as files
     */
    Needs(Maven maven, Workbench workbench, Map<String, String> installed, Set<String> settled) {
        this.maven = maven;
        this.workbench = workbench;
        this.installed = installed;
        this.settled = new HashSet<>(settled);
    }

    /** Returns the files to install, each with its source. */
    Map<Path, String> of(List<Artifact> asked) {
        for (List<Artifact> next = asked.stream().map(maven::exact).toList(); !next.isEmpty(); next = declared()) {
            next.forEach(artifact -> take(maven.fetch(artifact), true));
            for (Artifact dependency : maven.fetchWithDependencies(next)) {
                if (!files.containsKey(dependency.getPath()) && isMod(dependency.getPath())) {
                    take(dependency, false);
                }
            }
            if (files.size() > MAX_MODS) {
                throw new IllegalArgumentException("It needs more than " + MAX_MODS + " mods.\n  Install it in parts.");
            }
        }
        return files;
    }

    /** A dependency never takes the place of the same version or a newer one. */
    private void take(Artifact artifact, boolean wanted) {
        for (Described mod : workbench.describe(artifact.getPath())) {
            if (wanted
                    || !(chosen.containsKey(mod.id())
                            || settled.contains(mod.id())
                            || isInstalled(mod.id(), mod.version()))) {
                chosen.put(mod.id(), new Found(mod, artifact));
                files.put(artifact.getPath(), Coordinates.spell(artifact));
            }
        }
    }

    /** Looks for each under its id, in the group of a mod that needs it. What is not found, the transaction explains. */
    private List<Artifact> declared() {
        List<Artifact> more = new ArrayList<>();
        for (Found user : chosen.values()) {
            for (String id : user.mod().depends().keySet()) {
                Predicate<String> fits = version -> chosen.values().stream()
                        .allMatch(other -> other.mod()
                                .depends()
                                .getOrDefault(id, any -> true)
                                .test(version));
                String present = installed.get(id);
                if (!chosen.containsKey(id) && (present == null || !fits.test(present)) && settled.add(id)) {
                    Artifact any = new DefaultArtifact(user.artifact().getGroupId(), id, "jar", Coordinates.ANY);
                    maven.versions(any).stream()
                            .filter(version -> fits.test(version) && !isInstalled(id, version))
                            .sorted(Comparator.comparing(Coordinates::isPreview))
                            .findFirst()
                            .ifPresent(version -> more.add(any.setVersion(version)));
                }
            }
        }
        return more;
    }

    private boolean isInstalled(String id, String atLeast) {
        String present = installed.get(id);
        return present != null && new ComparableVersion(present).compareTo(new ComparableVersion(atLeast)) >= 0;
    }

    /** A plain library is not: the mod that uses it has to carry it. Nor is a bundle that is a part of the game. */
    private boolean isMod(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            String name =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
            return name == null
                    ? jar.stream().anyMatch(entry -> entry.getName().matches("([^/]+/)?mod\\.json"))
                    : !settled.contains(name.replaceFirst(";.*", "").strip());
        } catch (IOException damaged) {
            // Describing it says what is wrong with it.
            return !file.toString().endsWith(".pom");
        }
    }
}
