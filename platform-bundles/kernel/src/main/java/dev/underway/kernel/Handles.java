package dev.underway.kernel;

import dev.underway.api.Mod;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModHandle;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** Gives each bundle its own {@link Mod}: a mod's belongs to its version, and a platform bundle's lasts the run. */
final class Handles implements ServiceFactory<Mod> {
    private final Core core;
    private final Versions versions;
    private final ModHandle game;
    private final Map<Bundle, ModHandle> platform = new ConcurrentHashMap<>();

    Handles(Core core, Versions versions) {
        this.core = core;
        this.versions = versions;
        this.game = new ModHandle(core, core.host());
    }

    Mod game() {
        return game;
    }

    /** Those of the game, the platform's bundles and the live mods. */
    List<Lifetime> lifetimes() {
        return Stream.of(
                        Stream.of(game),
                        platform.values().stream(),
                        versions.live().values().stream().map(ModVersion::handle))
                .flatMap(handles -> handles)
                .map(ModHandle::lifetime)
                .toList();
    }

    @Override
    public @Nullable Mod getService(Bundle bundle, ServiceRegistration<Mod> registration) {
        if (versions.isPlatform(bundle)) {
            return platform.computeIfAbsent(
                    bundle,
                    key -> new ModHandle(
                            core,
                            Owner.ofPlatform(
                                    key.getSymbolicName(), key.getVersion().toString())));
        }
        ModVersion version = versions.of(bundle);
        return version == null ? null : version.handle();
    }

    @Override
    public void ungetService(Bundle bundle, ServiceRegistration<Mod> registration, Mod service) {
        ModHandle handle = bundle.getState() == Bundle.STOPPING ? platform.remove(bundle) : null;
        if (handle != null) {
            handle.lifetime().end();
        }
    }
}
