package dev.underway.kernel.admin;

import dev.underway.api.host.Settings;
import dev.underway.api.host.Workbench;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ContentInfo;
import dev.underway.api.mods.Leak;
import dev.underway.api.mods.LogLine;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.mods.Profiles;
import dev.underway.api.mods.Reach;
import dev.underway.api.mods.Usage;
import dev.underway.kernel.build.Builds;
import dev.underway.kernel.check.Checks;
import dev.underway.kernel.felix.Components;
import dev.underway.kernel.felix.FreshThreads;
import dev.underway.kernel.felix.ModThread;
import dev.underway.kernel.felix.PlatformServices;
import dev.underway.kernel.felix.Resolution;
import dev.underway.kernel.felix.UseCounts;
import dev.underway.kernel.felix.Visibility;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.folder.Shelf;
import dev.underway.kernel.folder.Watcher;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.leak.Leaks;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.profile.ProfileFolder;
import dev.underway.kernel.profile.Supplies;
import dev.underway.kernel.recovery.CrashReport;
import dev.underway.kernel.recovery.Recovery;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.spi.Vitals;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.InstalledFile;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.store.Sources;
import dev.underway.kernel.swap.Action;
import dev.underway.kernel.swap.Commit;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.Doorkeeper;
import dev.underway.kernel.swap.History;
import dev.underway.kernel.swap.Inspection;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.ProfileWishes;
import dev.underway.kernel.swap.Requests;
import dev.underway.kernel.swap.Retirement;
import dev.underway.kernel.swap.Worker;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.EventHook;

/** The {@link Mods} service, and the start and end of the whole set. */
public final class ModAdmin implements Mods {
    private final Workshop shop;
    private final Settings settings;
    private final History history;
    private final Worker worker;
    private final Dispatcher dispatcher;
    private final Inspection inspection;
    private final FolderSync folders;
    private final ProfileAdmin profiles;
    private final ProfileWishes wishes;
    private final Bench workbench;
    private final Roster roster;
    private final LateContent lateContent;
    private final FelixCommands felixCommands;
    private final Leaks leaks;
    private final Lending lending;
    private final List<ServiceRegistration<?>> hooks = new ArrayList<>();
    private final FreshThreads threads = new FreshThreads();
    private Optional<Watcher> watcher = Optional.empty();

    public ModAdmin(BundleContext context, Core core, Versions versions, Settings settings) throws IOException {
        this.settings = settings;
        Path folder = settings.home().resolve("store");
        InstalledFile file = new InstalledFile(folder);
        Installed installed = file.read();
        JarStore store = new JarStore(
                folder.resolve("jars"),
                Arrays.stream(context.getBundles())
                        .map(bundle -> String.valueOf(bundle.getSymbolicName()))
                        .collect(Collectors.toSet()));
        Ledger ledger = new Ledger(file, installed, store, threads);
        Visibility visibility = new Visibility(versions);
        leaks = new Leaks(versions, folder.resolve("heap"), core.journal(), threads);
        ModThread modThread = new ModThread(settings.startTimeout(), core.brakes(), threads);
        PlatformServices services = new PlatformServices(context, versions);
        Sources sources = new Sources(folder, store);
        shop = new Workshop(
                context,
                core,
                versions,
                store,
                new Builds(context, store, folder.resolve("built")),
                new Checks(context, versions, core.journal(), settings),
                new Recovery(folder),
                new Resolution(context, visibility),
                new Components(context),
                new Wiring(versions),
                modThread,
                new Retirement(versions, modThread, leaks, core.journal(), new UseCounts(context)),
                sources,
                new Doorkeeper(services, store, settings.home()),
                new Requests(services, core.journal().of("underway")));
        Shelf shelf = new Shelf(store);
        ProfileFolder profileFolder =
                new ProfileFolder(settings.home().resolve("profiles"), new Supplies(store, sources, services));
        history = new History(core);
        worker = new Worker(core.gate(), core.journal().of("underway"));
        dispatcher = new Dispatcher(shop, ledger, history, worker, settings);
        wishes = new ProfileWishes(profileFolder);
        profiles = new ProfileAdmin(profileFolder, ledger, worker);
        inspection = new Inspection(store, sources, wishes, core.journal().of("underway"));
        folders = new FolderSync(shop, dispatcher, settings, shelf);
        lending = new Lending(shop, ledger, dispatcher, worker, settings.watch() ? folders::rescan : () -> {});
        workbench = new Bench(shop, ledger, worker);
        roster = new Roster(shop, ledger, history, folders);
        lateContent = new LateContent(shop, dispatcher);
        felixCommands = new FelixCommands(shop, dispatcher, inspection, leaks, visibility);
        dispatcher.afterEach(List.of(
                felixCommands::tidy,
                new Housekeeping(shop, ledger, shelf, profileFolder),
                folders::reconsider,
                threads::restock));
        core.guard().reportTo(dispatcher.supervisor());
        hooks.add(visibility.register(context));
        hooks.add(context.registerService(EventHook.class, felixCommands, null));
        context.addBundleListener(felixCommands);
        context.addServiceListener(lateContent);
    }

    /** Starts the installed mods in one transaction. One that fails keeps out only itself and its dependents. */
    public void startUp() {
        watcher =
                shop.core().gate().await(worker.submit(new StartUp(shop, dispatcher, folders, wishes, settings)::run));
        shop.recovery()
                .crashed()
                .ifPresent(mod -> shop.core()
                        .journal()
                        .of("underway")
                        .warn(crashReport(
                                "The last start ended in a crash while a mod was loading.", Optional.of(mod), "")));
    }

    /** Stops every mod, after the transactions that are waiting. What is installed stays so. */
    public CompletableFuture<Boolean> shutDown() {
        watcher.ifPresent(Watcher::close);
        dispatcher.turns().close();
        return worker.close(() -> {
            List<ModVersion> live = shop.core().gate().call(() -> {
                List<ModVersion> all =
                        Versions.inStartOrder(shop.versions().live().values());
                Commit.of(shop, dispatcher.supervisor(), all, List.of(), Map.of())
                        .run();
                return all;
            });
            shop.retirement().retire(live).forEach(shop.core().journal().of("underway")::warn);
            felixCommands.uninstallParked();
            threads.close();
        });
    }

    public void unregister() {
        hooks.forEach(ServiceRegistration::unregister);
        shop.context().removeBundleListener(felixCommands);
        shop.context().removeServiceListener(lateContent);
    }

    /** Game thread, between ticks. */
    public void fillNewPoints() {
        lateContent.fillNewPoints();
    }

    public void suspend(Owner owner, String cause) {
        dispatcher.supervisor().suspend(owner, cause);
    }

    public Swaps swaps() {
        return lending;
    }

    public Workbench workbench() {
        return workbench;
    }

    public Vitals vitals() {
        return new Pulse(shop.core(), leaks);
    }

    public String reportCrash(Throwable crash) {
        String trace = Faults.trace(crash);
        List<Artifact> running = shop.versions().live().values().stream()
                .map(ModVersion::artifact)
                .toList();
        return crashReport(
                "The game crashed: " + Faults.summary(trace), CrashReport.likelyOwner(trace, running), trace);
    }

    @Override
    public Outcome apply(Change change) {
        shop.core().gate().requireBetweenTicks();
        return shop.core().gate().await(submit(change));
    }

    @Override
    public CompletableFuture<Outcome> submit(Change change) {
        Action action = Inspection.actionOf(change);
        return worker.submit(() -> shop.requests()
                .serve(
                        change,
                        () -> action == Action.RESCAN
                                ? folders.rescan()
                                : dispatcher.transact(action, true, now -> inspection.wish(change, now))));
    }

    @Override
    public void settle() {
        worker.settle();
    }

    @Override
    public List<ModInfo> list() {
        return roster.list();
    }

    @Override
    public Optional<ModInfo> find(String mod) {
        return roster.find(mod);
    }

    @Override
    public String why(String mod) {
        return roster.why(mod);
    }

    @Override
    public List<Reach> reach(String mod) {
        return workbench.reach(mod);
    }

    @Override
    public Optional<byte[]> preview(String mod) {
        return roster.preview(mod);
    }

    @Override
    public List<LogLine> log() {
        return shop.core().journal().recent();
    }

    @Override
    public List<ContentInfo> content() {
        return shop.core().points().list();
    }

    @Override
    public List<Outcome> history() {
        return history.all();
    }

    @Override
    public List<Leak> leaks() {
        return leaks.find();
    }

    @Override
    public List<Usage> top() {
        return shop.core().guard().meter().top(list(), shop.core().scheduler().played());
    }

    @Override
    public Profiles profiles() {
        return profiles;
    }

    private String crashReport(String what, Optional<Release> owner, String trace) {
        return CrashReport.write(settings.home().resolve("logs"), what, owner, list(), shop.platformVersion(), trace);
    }
}
