package dev.underway.kernel.swap;

import dev.underway.kernel.felix.Need;
import dev.underway.kernel.felix.Resolution;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.recovery.Recovery;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Link;
import dev.underway.kernel.store.Links;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * The stage step: new versions are installed beside the live ones, resolved and started, unseen by the game. When a
 * required one fails, {@link Refusal} is thrown. Any other is left out, with the staged versions that use it.
 */
public final class Staging {
    public static final String LOCATION = "underway:";
    private static final int MAX_NEEDS = 10;

    private final Workshop shop;
    private final Set<String> required;
    private final Shortfalls shortfalls;
    private final Map<String, ModVersion> staged = new LinkedHashMap<>();
    private final Map<String, Problem> dropped = new LinkedHashMap<>();

    public Staging(Workshop shop, Set<String> required, Shortfalls shortfalls) {
        this.shop = shop;
        this.required = required;
        this.shortfalls = shortfalls;
    }

    /** Each after those that it needs. */
    public List<ModVersion> versions() {
        return List.copyOf(staged.values());
    }

    /** Root causes first. */
    public Map<String, Problem> dropped() {
        return dropped;
    }

    /** No mod code runs. */
    public void install(List<Artifact> artifacts, @Nullable ModVersion adopted) {
        for (Artifact artifact : artifacts) {
            try {
                ModVersion version =
                        adopted != null && adopted.id().equals(artifact.id()) ? adopted : install(artifact);
                version.artifact(artifact);
                version.move(Stage.OUTSIDE, Stage.STAGED);
                shop.versions().add(version);
                staged.put(artifact.id(), version);
            } catch (Refusal refusal) {
                drop(refusal);
            }
        }
        each(version -> version.artifact().declaration().depends().keySet().stream()
                .filter(needed -> !willRun(needed))
                .findFirst()
                .ifPresent(needed -> {
                    throw new Refusal(version.id(), shortfalls.lacking(needed, dropped));
                }));
        if (!shop.resolution()
                .resolve(staged.values().stream().map(ModVersion::bundle).toList())) {
            dropUnresolved();
        }
        each(shop.checks()::check);
    }

    void start() {
        Set<ModVersion> waiting = Collections.synchronizedSet(new HashSet<>());
        each(version -> activate(version, () -> {
            boolean allGiven = shop.components().start(version);
            if (shop.components().missing(version).isEmpty() && allGiven && !mayTakeUpMore(version)) {
                gather(version, false);
            } else {
                waiting.add(version);
            }
        }));
        // A second round, because a component may have waited for the service of a mod that started after its own.
        each(version -> {
            if (waiting.contains(version)) {
                activate(version, () -> gather(version, true));
            }
        });
    }

    private boolean mayTakeUpMore(ModVersion version) {
        Links links = version.artifact().links();
        return staged.size() > 1
                && (links.hasActivator()
                        || links.watches().stream().anyMatch(link -> link.type() == Link.Type.SERVICE));
    }

    /** In place of {@link #start}: drops the versions that need a service which nothing says that it provides. */
    public void dropUnserved() {
        each(version -> version.artifact().links().needs().stream()
                .filter(link -> link.type() == Link.Type.SERVICE
                        && !version.artifact().links().watches().contains(link))
                .filter(link -> !shop.resolution().platformServes(link.name())
                        && staged.values().stream()
                                .map(other -> other.artifact().links())
                                .noneMatch(other ->
                                        other.hasActivator() || other.offers().containsKey(link)))
                .map(link -> shortfalls.explain(version.artifact(), new Need(link, ""), dropped))
                .reduce(Problem::and)
                .ifPresent(problem -> {
                    throw new Refusal(version.id(), problem);
                }));
    }

    public void drop(Refusal refusal) {
        if (required.contains(refusal.culprit()) || refusal.culprit().isEmpty()) {
            throw refusal;
        }
        dropped.put(refusal.culprit(), refusal.problem());
        shop.core()
                .journal()
                .write(Journal.Level.DEBUG, refusal.culprit(), refusal.problem().text(), refusal.detail());
        ModVersion version = staged.remove(refusal.culprit());
        if (version != null) {
            try {
                Set<ModVersion> wired = shop.wiring().usersOf(version);
                for (ModVersion user : versions()) {
                    boolean needsIt = wired.contains(user)
                            || user.artifact().declaration().depends().containsKey(version.id());
                    if (needsIt && staged.containsValue(user)) {
                        drop(new Refusal(user.id(), Problem.lost(version.id(), refusal.problem())));
                    }
                }
            } finally {
                shop.retirement().retire(List.of(version));
            }
        }
    }

    public void discard() {
        shop.retirement().retire(versions());
        staged.clear();
    }

    private ModVersion install(Artifact artifact) {
        String location = LOCATION + artifact.id() + "/" + Long.toHexString(System.nanoTime());
        try (InputStream jar = artifact.open()) {
            ModVersion version = new ModVersion(
                    shop.core(),
                    shop.context().installBundle(location, jar),
                    Stage.STAGED,
                    artifact.release().version());
            Recovery recovery = shop.recovery();
            version.handle().startWithin(code -> recovery.whileLoading(artifact.release(), code));
            return version;
        } catch (BundleException | IOException failure) {
            String trace = Faults.trace(failure);
            String cause = "The file " + artifact.source() + " could not be installed: "
                    + Faults.summary(trace).replaceFirst("^BundleException: ", "");
            throw new Refusal(artifact.id(), Problem.failed(Problem.sentence(cause), Problem.ASK_AUTHOR), trace);
        }
    }

    /** Dropping a mod that lacks something shows what its dependents lack in turn, so root causes come first. */
    private void dropUnresolved() {
        int before;
        do {
            before = staged.size();
            each(version -> {
                if (unresolved(version)) {
                    shop.resolution().missing(version.bundle()).stream()
                            .limit(MAX_NEEDS)
                            .map(need -> shortfalls.explain(version.artifact(), need, dropped))
                            .reduce(Problem::and)
                            .ifPresent(problem -> {
                                throw new Refusal(version.id(), problem);
                            });
                }
            });
        } while (staged.size() < before);
        each(version -> {
            if (unresolved(version) && !shop.resolution().resolve(List.of(version.bundle()))) {
                throw new Refusal(
                        version.id(),
                        Problem.blocked(
                                "It and the mods that it uses need different versions of one package.",
                                "Update them together; logs/underway.log names the package."),
                        Resolution.felixReason(version.bundle()));
            }
        });
    }

    private void activate(ModVersion version, Runnable code) {
        shop.recovery()
                .whileLoading(
                        version.artifact().release(), () -> shop.modThread().run(version, "activation", code));
    }

    private boolean willRun(String mod) {
        ModVersion live = shop.versions().live().get(mod);
        return staged.containsKey(mod) || (live != null && live.stage() == Stage.LIVE);
    }

    private void gather(ModVersion version, boolean afterOthers) {
        version.markCollected();
        int known = version.services().size();
        boolean allGiven = shop.components().hold(version);
        if (afterOthers || !allGiven || version.services().size() != known) {
            shop.components().missing(version).ifPresent(need -> refuse(version, need));
        }
        if (!allGiven) {
            throw new Refusal(
                    version.id(), Problem.failed("One of its services could not be made.", Problem.ASK_AUTHOR));
        }
        shop.core().points().describe(version.offerings());
    }

    private void refuse(ModVersion version, Need need) {
        throw new Refusal(version.id(), shortfalls.explain(version.artifact(), need, dropped));
    }

    private void each(Consumer<ModVersion> step) {
        for (ModVersion version : versions()) {
            try {
                if (staged.containsKey(version.id())) {
                    step.accept(version);
                }
            } catch (Refusal refusal) {
                drop(refusal);
            }
        }
    }

    private static boolean unresolved(ModVersion version) {
        return version.bundle().getState() == Bundle.INSTALLED;
    }
}
