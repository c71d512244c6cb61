package dev.underway.kernel.swap;

import dev.underway.kernel.felix.Components;
import dev.underway.kernel.felix.ModThread;
import dev.underway.kernel.felix.Resolution;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.Versions;
import org.osgi.framework.BundleContext;

/** What the steps of a transaction work with. */
record Workshop(
        BundleContext context,
        Core core,
        Versions versions,
        JarStore store,
        Resolution resolution,
        Components components,
        Wiring wiring,
        ModThread modThread,
        Retirement retirement) {}
