package dev.underway.embed;

import java.lang.reflect.Field;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;

/**
 * Felix 7.0.5 keeps a bundle's count for a service, at zero, for as long as that service is registered. The platform's
 * services stay, so every retired version's bundle would too, and each unregistration would have more counts to walk.
 * No public call drops them.
 */
final class UseCounts {
    private UseCounts() {}

    static void dropOnUninstall(Framework felix) {
        if (field(field(felix, "m_registry"), "m_inUseMap") instanceof Map<?, ?> counts) {
            SynchronousBundleListener listener = event -> {
                if (event.getType() == BundleEvent.UNINSTALLED) {
                    counts.remove(event.getBundle());
                }
            };
            felix.getBundleContext().addBundleListener(listener);
        }
    }

    /** Null if a game has brought a Felix that is made otherwise, which then runs as it is. */
    private static @Nullable Object field(@Nullable Object owner, String name) {
        if (owner == null) {
            return null;
        }
        try {
            Field field = owner.getClass().getDeclaredField(name);
            return field.trySetAccessible() ? field.get(owner) : null;
        } catch (ReflectiveOperationException another) {
            return null;
        }
    }
}
