package dev.underway.kernel.admin;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.felix.BundleBytes;
import dev.underway.kernel.felix.Visibility;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.guard.Patience;
import dev.underway.kernel.leak.Leaks;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Action;
import dev.underway.kernel.swap.Commit;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.Inspection;
import dev.underway.kernel.swap.Report;
import dev.underway.kernel.swap.Staging;
import dev.underway.kernel.swap.Wish;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.bundle.EventHook;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleRevisions;

/**
 * Turns Felix's own install, start, stop, update and uninstall into transactions. This is an event hook, because hooks
 * hear of a stop before any listener does, and so before DS deactivates a component that the game still calls.
 */
final class FelixCommands implements EventHook, BundleListener {
    private static final Problem BETWEEN_REVISIONS = Problem.failed(
            "Felix stopped it for an update or a refresh, and has not started it again.",
            "Start the stored version with mod:enable.");

    /**
     * A stopped bundle that stands for an installed mod, and stays in Felix so that {@code start} finds it.
     *
     * @param stored whether the bundle is still the one that was made from the store
     */
    private record Parked(String mod, Runnable watchLoader, boolean stored) {}

    private final Workshop shop;
    private final Dispatcher dispatcher;
    private final Inspection inspection;
    private final Leaks leaks;
    private final Visibility visibility;
    private final Map<Bundle, Parked> parked = new ConcurrentHashMap<>();
    private final Map<Bundle, CountDownLatch> starting = new ConcurrentHashMap<>();

    FelixCommands(Workshop shop, Dispatcher dispatcher, Inspection inspection, Leaks leaks, Visibility visibility) {
        this.visibility = visibility;
        this.shop = shop;
        this.dispatcher = dispatcher;
        this.inspection = inspection;
        this.leaks = leaks;
    }

    @Override
    public void event(BundleEvent event, Collection<BundleContext> contexts) {
        Bundle bundle = event.getBundle();
        if (shop.versions().isPlatform(bundle)) {
            return;
        }
        ModVersion version = shop.versions().of(bundle);
        switch (event.getType()) {
            case BundleEvent.INSTALLED -> installed(bundle);
            case BundleEvent.STARTING -> starting(bundle, version);
            case BundleEvent.STOPPING -> stopping(version);
            case BundleEvent.STOPPED -> stopped(version);
            case BundleEvent.UNRESOLVED ->
                parkedAs(bundle).ifPresent(stand -> stand.watchLoader().run());
            case BundleEvent.UPDATED -> {
                admit(bundle);
                parkedAs(bundle).ifPresent(stand -> updated(bundle, stand));
            }
            case BundleEvent.UNINSTALLED -> uninstalled(bundle);
            default -> {}
        }
    }

    /** This listener is asynchronous, so it hears of a start only when DS has finished with it. */
    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STARTED) {
            endOfStart(event.getBundle());
        }
    }

    /** Uninstalls the parked bundles whose mod has been removed, or started from the store. Worker thread. */
    void tidy() {
        parked.forEach((bundle, stand) -> {
            boolean obsolete = shop.versions().live().containsKey(stand.mod())
                    || dispatcher.standing().installed().find(stand.mod()).isEmpty();
            if (obsolete && shop.versions().of(bundle) == null && parked.remove(bundle, stand)) {
                stand.watchLoader().run();
                shop.retirement().uninstall(bundle);
            }
        });
    }

    void uninstallParked() {
        List<Bundle> bundles = List.copyOf(parked.keySet());
        parked.clear();
        bundles.forEach(shop.retirement()::uninstall);
    }

    private void installed(Bundle bundle) {
        if (bundle.getLocation().startsWith(Staging.LOCATION)) {
            return;
        } else if (!admit(bundle)) {
            dispatcher.later(() -> shop.retirement().uninstall(bundle));
            return;
        }
        dispatcher.later(() -> {
            String mod = Objects.requireNonNullElse(bundle.getSymbolicName(), "");
            if (bundle.getState() != Bundle.UNINSTALLED
                    && dispatcher.standing().installed().find(mod).isEmpty()) {
                Outcome outcome = dispatcher.transact(Action.FELIX, false, now -> {
                    Installed wanted = now.installed().with(store(bundle).release(), false);
                    return Wish.toHave(Action.FELIX, now.with(wanted), List.of(mod));
                });
                if (outcome.done() && shop.versions().of(bundle) == null) {
                    parked.putIfAbsent(bundle, new Parked(mod, () -> {}, false));
                }
            }
        });
    }

    /** On the thread that gave Felix the bundle, because that thread may start it next. */
    private boolean admit(Bundle bundle) {
        Optional<Problem> objection =
                shop.doorkeeper().objection(bundle, dispatcher.standing().installed());
        objection.ifPresent(problem -> {
            visibility.bar(bundle);
            Refusal refusal =
                    new Refusal(Faults.printable(bundle.getSymbolicName() + " " + bundle.getVersion()), problem);
            dispatcher.later(() ->
                    dispatcher.tell(Report.unreadable(Action.FELIX, dispatcher.standing(), refusal, List.of()), false));
        });
        return objection.isEmpty();
    }

    private void starting(Bundle bundle, @Nullable ModVersion known) {
        if (known != null) {
            return;
        }
        ModVersion version = new ModVersion(
                shop.core(), bundle, Stage.OUTSIDE, bundle.getVersion().toString());
        CountDownLatch started = new CountDownLatch(1);
        Thread starter = Thread.currentThread();
        shop.versions().add(version);
        starting.put(bundle, started);
        Parked stand = parked.remove(bundle);
        boolean stored = stand != null && stand.stored();
        dispatcher.later(() -> {
            dispatcher.transact(Action.FELIX, false, now -> adoption(now, version, stored, starter, started));
            if (version.stage() != Stage.LIVE && shop.versions().of(bundle) == version) {
                shop.retirement().retire(List.of(version));
            }
            restoreIfLeftBetweenRevisions(version.id());
        });
    }

    private Wish adoption(Standing now, ModVersion version, boolean stored, Thread starter, CountDownLatch started) {
        try {
            if (!Patience.await(started, shop.modThread().limit())) {
                throw shop.modThread().overran(version, "activation", starter, started);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        if (version.stoppedOutside()) {
            throw new Refusal(
                    version.id(),
                    Problem.failed("Its bundle stopped before the game could take it.", "See what Felix printed."));
        }
        Bundle bundle = version.bundle();
        Release release = now.installed()
                .current(version.id())
                .filter(current -> stored)
                .orElseGet(() -> store(bundle).release());
        Installed wanted = now.installed().with(release, true).chosenByUser(release);
        Wish wish = Wish.toStart(Action.FELIX, now.with(wanted), List.of(version.id()));
        // Felix keeps the old revision of an updated bundle that had dependents until the bundle goes, so a copy
        // from the store takes its place.
        if (bundle.adapt(BundleRevisions.class).getRevisions().size() > 1) {
            shop.retirement().retire(List.of(version));
            return wish;
        }
        return wish.adopting(version);
    }

    private void stopping(@Nullable ModVersion version) {
        if (version == null || version.stage() == Stage.RETIRED) {
            return;
        }
        version.markStoppedOutside();
        Bundle bundle = version.bundle();
        boolean forGood = !bundle.adapt(BundleStartLevel.class).isPersistentlyStarted();
        boolean shuttingDown =
                shop.context().getBundle(Constants.SYSTEM_BUNDLE_ID).getState() != Bundle.ACTIVE;
        WeakReference<@Nullable ClassLoader> loader = new WeakReference<>(Wiring.loaderOf(bundle));
        Owner owner = version.owner();
        Set<String> packages = version.packages();
        parked.put(
                bundle,
                new Parked(
                        version.id(),
                        () -> leaks.watch(owner, packages, loader.get()),
                        version.stage() != Stage.OUTSIDE));
        if (version.stage() == Stage.OUTSIDE || !owner.live()) {
            return;
        }
        List<ModVersion> leaving = withUsers(version);
        Gap.await(shop, owner::mute, () -> {
            List<ModVersion> live =
                    leaving.stream().filter(each -> each.owner().live()).toList();
            shop.versions().withdrawals().incrementAndGet();
            Commit.of(shop, dispatcher.supervisor(), live, List.of(), Map.of()).run();
            version.release();
            if (!shuttingDown && live.contains(version)) {
                dispatcher.later(() -> withdrawn(version, live, forGood));
            }
        });
    }

    private void withdrawn(ModVersion version, List<ModVersion> left, boolean forGood) {
        shop.retirement()
                .retire(left.stream().filter(each -> !each.equals(version)).toList());
        String mod = version.id();
        dispatcher.transact(Action.FELIX, false, now -> {
            Installed.Entry entry = now.installed().mods().get(mod);
            Standing wanted = entry == null || shop.versions().live().containsKey(mod)
                    ? now
                    : forGood
                            ? now.with(now.installed().with(entry.enabled(false)))
                            : now.with(Map.of(mod, BETWEEN_REVISIONS));
            return Wish.toHave(Action.FELIX, wanted, List.of(mod));
        });
    }

    private void stopped(@Nullable ModVersion version) {
        if (version != null && version.stoppedOutside()) {
            endOfStart(version.bundle());
            shop.versions().remove(version);
            version.lifetime().end();
        }
    }

    /** A revision that cannot be resolved is never started, so no later event would bring the mod back. */
    private void updated(Bundle bundle, Parked stand) {
        parked.replace(bundle, stand, new Parked(stand.mod(), stand.watchLoader(), false));
        // On the updating thread: if another resolved it now, Felix would break the deadlock by failing the update.
        if (!shop.resolution().resolve(List.of(bundle))) {
            dispatcher.later(() -> restoreIfLeftBetweenRevisions(stand.mod()));
        }
    }

    private void uninstalled(Bundle bundle) {
        // Looked up on the worker, where the job for this bundle's install has run.
        if (shop.versions().of(bundle) == null) {
            dispatcher.later(() -> {
                Parked stand = parked.remove(bundle);
                if (stand != null && !shop.versions().live().containsKey(stand.mod())) {
                    dispatcher.transact(Action.FELIX, false, now -> inspection.wish(Change.remove(stand.mod()), now));
                }
            });
        }
    }

    private void restoreIfLeftBetweenRevisions(String mod) {
        if (BETWEEN_REVISIONS.equals(dispatcher.standing().problems().get(mod))) {
            dispatcher.transact(
                    Action.ENABLE,
                    false,
                    now -> Wish.toStart(Action.ENABLE, now, List.of(mod))
                            .because("Felix's update left it stopped, so the stored version runs again."));
        }
    }

    private List<ModVersion> withUsers(ModVersion version) {
        List<ModVersion> found = new ArrayList<>(List.of(version));
        for (int index = 0; index < found.size(); index++) {
            for (ModVersion user : shop.wiring().usersOf(found.get(index))) {
                if (user.owner().live() && !found.contains(user)) {
                    found.add(user);
                }
            }
        }
        return found;
    }

    private Artifact store(Bundle bundle) {
        String name = Objects.requireNonNullElse(bundle.getSymbolicName(), "bundle-" + bundle.getBundleId()) + ".jar";
        return shop.store().add(name, "Bundle " + bundle.getBundleId(), new BundleBytes(bundle));
    }

    private Optional<Parked> parkedAs(Bundle bundle) {
        return Optional.ofNullable(parked.get(bundle));
    }

    private void endOfStart(Bundle bundle) {
        CountDownLatch started = starting.remove(bundle);
        if (started != null) {
            started.countDown();
        }
    }
}
