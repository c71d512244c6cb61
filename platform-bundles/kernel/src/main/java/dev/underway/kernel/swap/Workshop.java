package dev.underway.kernel.swap;

import dev.underway.kernel.build.Builds;
import dev.underway.kernel.check.Checks;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.felix.Components;
import dev.underway.kernel.felix.ModThread;
import dev.underway.kernel.felix.Resolution;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.recovery.Recovery;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.store.Sources;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.Versions;
import java.util.function.Function;
import org.osgi.framework.BundleContext;

/** What the steps of a transaction work with. */
public record Workshop(
        BundleContext context,
        Core core,
        Versions versions,
        JarStore store,
        Builds builds,
        Checks checks,
        Recovery recovery,
        Resolution resolution,
        Components components,
        Wiring wiring,
        ModThread modThread,
        Retirement retirement,
        Sources sources,
        Doorkeeper doorkeeper,
        Requests requests) {
    public Declaration declarationOf(Release release) {
        return store.get(release).declaration();
    }

    /** Each release as the bundle that would run in this set. One that cannot be built, or may not run, is damaged. */
    public Function<Release, Artifact> bundlesWithin(Installed set) {
        return doorkeeper.screening(set, builds.within(set));
    }

    public String platformVersion() {
        return context.getBundle().getVersion().toString();
    }
}
