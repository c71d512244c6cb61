package dev.underway.kernel.felix;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Felix 7 counts each bundle's uses of a service, and drops the count only when the service goes. So every mod that has
 * used one of the platform's would stay in memory, some 8 KB without its classes. No API reaches those counts.
 */
public final class UseCounts {
    private final Map<?, ?> byBundle;

    public UseCounts(BundleContext context) {
        byBundle = find(context.getBundle(Constants.SYSTEM_BUNDLE_ID));
    }

    /** For a bundle that has been uninstalled. */
    public void forget(Bundle bundle) {
        byBundle.remove(bundle);
    }

    private static Map<?, ?> find(Bundle felix) {
        try {
            return (Map<?, ?>) read(read(felix, "m_registry"), "m_inUseMap");
        } catch (ReflectiveOperationException | RuntimeException anotherFramework) {
            return new ConcurrentHashMap<>();
        }
    }

    private static Object read(Object holder, String name) throws ReflectiveOperationException {
        Field field = holder.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(holder);
    }
}
