package dev.underway.kernel;

import dev.underway.api.Layers;
import dev.underway.api.Mod;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.host.Settings;
import dev.underway.api.host.Workbench;
import dev.underway.api.mods.Mods;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.Codec;
import dev.underway.kernel.admin.ModAdmin;
import dev.underway.kernel.felix.FrameworkLog;
import dev.underway.kernel.guard.AnyThreadSentry;
import dev.underway.kernel.guard.BriefSentry;
import dev.underway.kernel.guard.Watchdog;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.own.LayerStack;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.save.Snapshots;
import dev.underway.kernel.spi.Derivations;
import dev.underway.kernel.spi.Sentries;
import dev.underway.kernel.spi.Sentry;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.spi.Vitals;
import dev.underway.kernel.state.RecordCodec;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModHandle;
import dev.underway.kernel.version.Versions;
import dev.underway.kernel.weave.Weaver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** One opened home folder, from start-up to close. */
final class RunningPlatform implements Platform {
    private final Core core;
    private final Settings settings;
    private final Handles handles;
    private final ModAdmin mods;
    private final Snapshots saves;
    private final Watchdog watchdog;
    private final Weaver weaver;
    private final List<ServiceRegistration<?>> services = new ArrayList<>();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final AtomicBoolean closed = new AtomicBoolean();

    private RunningPlatform(BundleContext context, Settings settings, Journal journal) throws IOException {
        Versions versions = new Versions(context.getBundles());
        this.settings = settings;
        this.core = Core.of(journal, settings.seed());
        this.handles = new Handles(core, versions);
        this.mods = new ModAdmin(context, core, versions, settings);
        this.saves = new Snapshots(core, versions, handles::lifetimes, mods::suspend);
        this.weaver = new Weaver(versions, core.brakes(), journal);
        this.watchdog = new Watchdog(
                core.guard(), core.gate(), core.brakes(), journal, core.scheduler()::played, settings.hookTimeout());
    }

    static RunningPlatform open(BundleContext context, Settings settings) {
        Journal journal = new Journal(settings.home().resolve("logs"), settings.console());
        RunningPlatform platform;
        try {
            platform = new RunningPlatform(context, settings, journal);
        } catch (IOException | RuntimeException failure) {
            journal.close();
            throw failure instanceof RuntimeException explained
                    ? explained
                    : new IllegalStateException(
                            "The home folder " + settings.home() + " cannot be used.\n  " + failure
                                    + "\n  Choose a folder that you may write to.",
                            failure);
        }
        try {
            platform.register(context);
            platform.mods.startUp();
            return platform;
        } catch (RuntimeException failure) {
            platform.close();
            throw failure;
        }
    }

    private void register(BundleContext context) {
        services.add(weaver.register(context));
        services.add(FrameworkLog.register(context, core.journal()));
        services.add(context.registerService(Mod.class, handles, null));
        services.add(context.registerService(Entities.class, core.world(), null));
        services.add(context.registerService(Mods.class, mods, null));
        services.add(context.registerService(Vitals.class, mods.vitals(), null));
        services.add(context.registerService(Sentries.class, this::sentry, null));
        services.add(context.registerService(Derivations.class, new Deriving(core, this::fillNewPoints), null));
        services.add(context.registerService(Swaps.class, mods.swaps(), null));
        services.add(context.registerService(Platform.class, this, null));
    }

    private Sentry sentry(Mod mod, String what, boolean brief) {
        AnyThreadSentry whole = new AnyThreadSentry(
                core.guard(), core.gate(), ((ModHandle) mod).lifetime().owner(), what, new AtomicInteger());
        return brief ? new BriefSentry(whole) : whole;
    }

    boolean isClosed() {
        return closed.get();
    }

    @Override
    public void tick() {
        idle();
        core.scheduler().tick();
    }

    @Override
    public void idle() {
        if (closed.get()) {
            throw new IllegalStateException("The platform has been closed.");
        }
        core.gate().open();
    }

    @Override
    public long now() {
        return core.scheduler().now();
    }

    @Override
    public Path home() {
        return settings.home();
    }

    @Override
    public long seed() {
        return core.random().seed();
    }

    @Override
    public <T> T call(Supplier<T> work) {
        return core.gate().call(work);
    }

    @Override
    public <T> ExtensionPoint<T> extensionPoint(Class<T> type) {
        return core.points().of(type, this::fillNewPoints);
    }

    @Override
    public <T> ExtensionPoint<T> extensionPoint(Kind<T> kind) {
        ExtensionPoint<T> point = core.points().declare(kind);
        fillNewPoints();
        return point;
    }

    @Override
    public <M> Layers<M> layers(M base) {
        return new LayerStack<>(base);
    }

    @Override
    public <R extends Record> Codec<R> codec(StateSpec<R> spec) {
        return new RecordCodec<>(spec, core.world()::resolve);
    }

    @Override
    public Mod game() {
        return handles.game();
    }

    @Override
    public Entities entities() {
        return core.world();
    }

    @Override
    public Mods mods() {
        return mods;
    }

    @Override
    public Workbench workbench() {
        return mods.workbench();
    }

    @Override
    public String reportCrash(Throwable crash) {
        return mods.reportCrash(crash);
    }

    @Override
    public Data save() {
        core.gate().requireBetweenTicks();
        return call(saves::save);
    }

    @Override
    public List<Mismatch> load(Data save, Function<Entity, @Nullable Object> objects) {
        core.gate().requireBetweenTicks();
        return call(() -> saves.load(save, objects));
    }

    @Override
    public Data copy(Collection<Entity> entities) {
        core.gate().requireGameThread("Copying entities");
        return saves.copy(entities);
    }

    @Override
    public Pasted paste(Data blueprint) {
        core.gate().requireGameThread("Pasting entities");
        return saves.paste(blueprint);
    }

    @Override
    public List<Mismatch> compare(Data saveOrBlueprint) {
        return saves.compare(saveOrBlueprint);
    }

    @Override
    public void close() {
        core.gate().requireBetweenTicks();
        shutDown(() -> {
            core.gate().open();
            core.gate().await(mods.shutDown());
        });
    }

    /** For when the kernel's bundle is stopped under a game that may still be ticking, or may have stopped. */
    void closeFromOutside() {
        shutDown(() -> mods.shutDown()
                .completeOnTimeout(false, settings.startTimeout().toNanos(), TimeUnit.NANOSECONDS)
                .join());
    }

    private void shutDown(Runnable stopMods) {
        if (closing.compareAndSet(false, true)) {
            try {
                stopMods.run();
            } finally {
                closed.set(true);
                for (int index = services.size() - 1; index >= 0; index--) {
                    services.get(index).unregister();
                }
                mods.unregister();
                handles.lifetimes().forEach(Lifetime::end);
                watchdog.close();
                core.gate().close();
                core.journal().close();
            }
        }
    }

    private void fillNewPoints() {
        if (core.gate().insideHook()) {
            core.gate().post(mods::fillNewPoints);
        } else {
            core.gate().soon(mods::fillNewPoints);
        }
    }
}
