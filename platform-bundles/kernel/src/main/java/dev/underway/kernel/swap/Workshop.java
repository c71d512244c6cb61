package dev.underway.kernel.swap;

import dev.underway.kernel.build.Builds;
import dev.underway.kernel.check.Checks;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.felix.Components;
import dev.underway.kernel.felix.ModThread;
import dev.underway.kernel.felix.Resolution;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.recovery.Recovery;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.Versions;
import org.osgi.framework.BundleContext;

/** What the steps of a transaction work with. */
record Workshop(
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
        Retirement retirement) {
    Declaration declarationOf(Release release) {
        return store.get(release).declaration();
    }

    String platformVersion() {
        return context.getBundle().getVersion().toString();
    }
}
