package dev.underway.kernel.build;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.declaration.Range;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Bundler;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.hash.Sha256;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * The bundles of source mods. Each is kept under the hash of its sources and of all that they were compiled against, so
 * the store need only know the sources. Worker thread.
 */
public final class Builds {
    private static final int MAX_ERRORS = 20;

    private final BundleContext context;
    private final JarStore store;
    private final Path folder;
    private final String environment;
    private final List<Bundle> platform;
    private final Map<Path, Artifact> known = new HashMap<>();
    private final Map<String, Path> latest = new HashMap<>();
    private final Set<Path> files = new HashSet<>();
    private final Map<String, Bundler.Job> jobs = new HashMap<>();

    /** Call it while the framework holds the platform's bundles alone. */
    public Builds(BundleContext context, JarStore store, Path folder) throws IOException {
        this.context = context;
        this.store = store;
        this.folder = Files.createDirectories(folder);
        this.environment = environment(context);
        this.platform = List.of(context.getBundles());
        try (Stream<Path> listing = Files.list(folder)) {
            listing.sorted(Comparator.comparing(file -> file.toFile().lastModified()))
                    .forEach(file -> {
                        files.add(file);
                        latest.put(sourceOf(file), file);
                    });
        }
    }

    /** Gives each release as a bundle for this set of mods, building when it must. One that cannot be built is damaged. */
    public Function<Release, Artifact> within(Installed set) {
        Map<Release, Artifact> done = new HashMap<>();
        return release -> bundleOf(release, set, done);
    }

    /** Has the compiler warm up on a mod that is likely to be edited. Returns false if it is no source mod of this run. */
    public boolean rehearse(Release mod) {
        Bundler.Job job = jobs.get(mod.hash());
        Bundler bundler = job == null ? null : bundler();
        if (job != null && bundler != null) {
            bundler.rehearse(job);
        }
        return job != null;
    }

    /** Keeps the bundles that run, and the last one built from each stored source. */
    public void keepOnly(Set<String> sources, Set<Path> running) {
        latest.keySet().retainAll(sources);
        jobs.keySet().retainAll(sources);
        known.keySet().removeIf(file -> !running.contains(file) && !file.equals(latest.get(sourceOf(file))));
        files.removeIf(file ->
                !running.contains(file) && !file.equals(latest.get(sourceOf(file))) && AtomicFiles.discard(file));
    }

    private Artifact bundleOf(Release release, Installed set, Map<Release, Artifact> done) {
        Artifact stored = store.get(release);
        if (stored.built()) {
            return stored;
        }
        Artifact result = done.get(release);
        if (result == null) {
            // Mods that are optional to each other find this, and do without.
            done.put(
                    release,
                    stored.damaged(
                            Problem.blocked("Its sources need a mod that needs it in turn.", Problem.ASK_AUTHOR)));
            Map<String, Artifact> used = new TreeMap<>();
            stored.declaration()
                    .uses()
                    .flatMap(mod -> set.current(mod).stream())
                    .forEach(other -> used.put(other.id(), bundleOf(other, set, done)));
            result = build(stored, used);
            done.put(release, result);
        }
        return result;
    }

    private Artifact build(Artifact sources, Map<String, Artifact> used) {
        Declaration declaration = sources.declaration();
        for (String mod : declaration.depends().keySet()) {
            Artifact needed = used.get(mod);
            Problem why = needed == null ? Problem.blocked("It is not installed.", "") : needed.damage();
            if (why != null) {
                return sources.damaged(Problem.lost(mod, why));
            }
        }
        used.values().removeIf(other -> other.damage() != null);
        Bundler.Job job = new Bundler.Job(
                sources.jar(),
                declaration.headers(),
                declaration.exports(),
                jars(used, declaration.depends()),
                jars(used, declaration.optional()),
                platform);
        jobs.put(sources.release().hash(), job);
        String against = environment
                + Stream.concat(job.required().stream(), job.optional().stream())
                        .map(Path::getFileName)
                        .toList();
        Path file = folder.resolve(
                sources.release().hash() + "-" + Sha256.hex(against).substring(0, 16) + ".jar");
        try {
            Artifact bundle = kept(sources, file)
                    .or(() -> {
                        compile(job, file);
                        return kept(sources, file);
                    })
                    .orElseThrow(() -> new Refusal(
                            "", Problem.failed("The bundle that was built from it is not valid.", Problem.ASK_AUTHOR)));
            latest.put(sources.release().hash(), file);
            return bundle;
        } catch (Refusal refusal) {
            List<String> absent = declaration.optional().keySet().stream()
                    .filter(mod -> !used.containsKey(mod))
                    .toList();
            return absent.isEmpty()
                    ? sources.damaged(refusal.problem())
                    : withoutOptional(sources, refusal.problem(), absent);
        }
    }

    /** Source that names an optional mod's classes compiles only while that mod is there, and runs without it. */
    private Artifact withoutOptional(Artifact sources, Problem problem, List<String> absent) {
        return Optional.ofNullable(latest.get(sources.release().hash()))
                .flatMap(file -> kept(sources, file))
                .orElseGet(() -> sources.damaged(Problem.failed(
                        problem.cause(),
                        problem.fix() + " If it uses the classes of " + String.join(" or ", absent)
                                + ", install that to compile it, or ship it as a jar from underway pack.")));
    }

    private Optional<Artifact> kept(Artifact sources, Path file) {
        try {
            if (!known.containsKey(file) && files.contains(file)) {
                known.put(
                        file,
                        store.inspector(sources.source(), file.toString())
                                .inspect(file, sources.release().hash()));
            }
        } catch (IOException | Refusal damaged) {
            return Optional.empty();
        }
        return Optional.ofNullable(known.get(file));
    }

    /** The file is not synced: one that a crash damages fails inspection, and is built again. */
    private void compile(Bundler.Job job, Path file) {
        Bundler bundler = bundler();
        if (bundler == null) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "It is a source mod, and this game does not compile those.",
                            "Ask its author for a jar from underway pack."));
        }
        files.add(file);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            List<String> errors = bundler.bundle(job, out);
            if (!errors.isEmpty()) {
                String more = errors.size() > MAX_ERRORS
                        ? "\nThere are " + (errors.size() - MAX_ERRORS) + " more errors."
                        : "";
                String lines =
                        errors.stream().limit(MAX_ERRORS).map(Faults::printable).collect(Collectors.joining("\n"));
                throw new Refusal(
                        "",
                        Problem.failed(
                                "It does not compile: " + lines + more,
                                "Correct the source, or tell the mod's author."));
            }
        } catch (UnsupportedOperationException noCompiler) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "It is a source mod, and the Java in " + System.getProperty("java.home")
                                    + " has no compiler.",
                            "Run the game on a JDK, 17 or later, or ask the mod's author for a jar from underway pack."));
        } catch (IOException failure) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "It could not be built (" + Faults.summary(failure) + ").",
                            "Check that the disk has room and that " + folder + " may be written."));
        }
    }

    private @Nullable Bundler bundler() {
        ServiceReference<Bundler> reference = context.getServiceReference(Bundler.class);
        return reference == null ? null : context.getService(reference);
    }

    private static List<Path> jars(Map<String, Artifact> used, Map<String, Range> wanted) {
        return used.values().stream()
                .filter(other -> wanted.containsKey(other.id()))
                .map(Artifact::jar)
                .toList();
    }

    private static String sourceOf(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, Math.max(0, name.indexOf('-')));
    }

    /** Changes when the game, the platform or Java is updated. */
    private static String environment(BundleContext context) {
        Stream<String> bundles =
                Arrays.stream(context.getBundles()).map(bundle -> bundle.getSymbolicName() + bundle.getVersion());
        Stream<String> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path", ""))
                .map(File::new)
                .filter(File::isFile)
                .map(jar -> jar.getName() + jar.length() + " " + jar.lastModified());
        return Runtime.version().feature()
                + Stream.concat(bundles, jars).sorted().collect(Collectors.joining(" "));
    }
}
