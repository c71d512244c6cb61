package dev.underway.kernel;

import dev.underway.api.host.Platform;
import dev.underway.api.host.Settings;
import dev.underway.internal.Kernel;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Offers the {@link Kernel} service. The kernel is not a DS component, because it has to watch DS. */
public final class Activator implements BundleActivator {
    private @Nullable RunningPlatform platform;

    @Override
    public void start(BundleContext context) {
        context.registerService(Kernel.class, settings -> open(context, settings), null);
    }

    @Override
    public synchronized void stop(BundleContext context) {
        if (platform != null) {
            platform.closeFromOutside();
        }
    }

    private synchronized Platform open(BundleContext context, Settings settings) {
        if (platform != null && !platform.isClosed()) {
            throw new IllegalStateException(
                    "This kernel is running already. A second platform needs its own framework.");
        }
        platform = RunningPlatform.open(context, settings);
        return platform;
    }
}
