package dev.underway.kernel.check;

import dev.underway.api.host.Settings;
import dev.underway.api.mods.Reach;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/** Checks a resolved version against the classes that it is wired to, and the game's allow-list. */
public final class Checks {
    private final Versions versions;
    private final Journal journal;
    private final Shelf shelf;
    private final @Nullable AllowList allowed;
    private final CodeReader reader = new CodeReader();

    public Checks(BundleContext context, Versions versions, Journal journal, Settings settings) {
        this.versions = versions;
        this.journal = journal;
        this.shelf = new Shelf(
                Arrays.stream(context.getBundles()).filter(versions::isPlatform).toList());
        this.allowed = settings.allowedPackages().map(AllowList::new).orElse(null);
    }

    /** Throws one {@link Refusal} that names all that is wrong. No class is loaded. Worker thread. */
    public void check(ModVersion version) {
        BundleWiring wiring = version.bundle().adapt(BundleWiring.class);
        if (wiring == null) {
            throw new Refusal(
                    version.id(), Problem.failed("A Felix command took its bundle away meanwhile.", "Try again."));
        }
        Code code = read(version.id(), version.artifact().jar());
        Spaces spaces = new Spaces(shelf, versions, wiring, code);
        List<Break> breaks = unexcused(version.id(), code, Linkage.breaks(spaces, code.uses()));
        List<Use> forbidden = allowed == null ? List.of() : allowed.forbidden(spaces, code.uses());
        List<String> unreadable = allowed == null ? List.of() : code.unreadable();
        if (!breaks.isEmpty() || !forbidden.isEmpty() || !unreadable.isEmpty()) {
            throw Findings.refusal(version.id(), breaks, forbidden, unreadable);
        }
        StrayPatches.refuse(version.id(), code, spaces.own());
    }

    /** It needs no wiring, so the mod need not run. Any thread. */
    public List<Reach> reach(Artifact bundle) {
        try {
            return bundle.built() && bundle.damage() == null ? Reaches.of(reader.read(bundle.jar())) : List.of();
        } catch (IOException unreadable) {
            journal.of(bundle.id()).warn("What it reaches for is not known: " + Faults.summary(unreadable));
            return List.of();
        }
    }

    private Code read(String mod, Path jar) {
        try {
            return reader.read(jar);
        } catch (IOException failure) {
            throw new Refusal(
                    mod,
                    Problem.failed(
                            "Its classes could not be read (" + Faults.summary(failure) + ").",
                            "Check that the disk has room, and install it again from its original file."));
        }
    }

    private List<Break> unexcused(String mod, Code code, List<Break> breaks) {
        if (breaks.isEmpty()) {
            return breaks;
        }
        Map<Boolean, List<Break>> excused =
                breaks.stream().collect(Collectors.partitioningBy(new Tolerance(code)::excuses));
        List<String> lines = Findings.ofBreaks(excused.getOrDefault(true, List.of()));
        if (!lines.isEmpty()) {
            journal.write(
                    Journal.Level.DEBUG,
                    mod,
                    "It has code that would not link here, and seems prepared for that.",
                    String.join("\n", lines));
        }
        return excused.getOrDefault(false, List.of());
    }
}
