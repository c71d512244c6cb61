package dev.underway.kernel.felix;

import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Which versions use which, by classes or by services. A fragment and its host count as using each other. */
public final class Wiring {
    private final Versions versions;

    public Wiring(Versions versions) {
        this.versions = versions;
    }

    public Set<ModVersion> usersOf(ModVersion version) {
        List<Bundle> users = new ArrayList<>();
        provided(version, null).forEach(wire -> users.add(wire.getRequirer().getBundle()));
        required(version, HostNamespace.HOST_NAMESPACE)
                .forEach(wire -> users.add(wire.getProvider().getBundle()));
        for (ServiceReference<?> service : registered(version.bundle())) {
            users.addAll(listOf(service::getUsingBundles));
        }
        return others(version, users);
    }

    public Set<ModVersion> usedBy(ModVersion version) {
        List<Bundle> used = new ArrayList<>();
        required(version, null).forEach(wire -> used.add(wire.getProvider().getBundle()));
        for (ServiceReference<?> service : listOf(version.bundle()::getServicesInUse)) {
            used.add(service.getBundle());
        }
        return others(version, used);
    }

    static List<ServiceReference<?>> registered(Bundle bundle) {
        return listOf(bundle::getRegisteredServices);
    }

    /** Null for a fragment, and for a bundle that is not resolved. */
    public static @Nullable ClassLoader loaderOf(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        return wiring == null ? null : wiring.getClassLoader();
    }

    private Set<ModVersion> others(ModVersion version, List<Bundle> bundles) {
        Set<ModVersion> found = new LinkedHashSet<>();
        for (Bundle bundle : bundles) {
            ModVersion other = versions.of(bundle);
            if (other != null && !other.equals(version)) {
                found.add(other);
            }
        }
        return found;
    }

    private static List<BundleWire> provided(ModVersion version, @Nullable String namespace) {
        BundleWiring wiring = version.bundle().adapt(BundleWiring.class);
        return wiring == null ? List.of() : Objects.requireNonNullElse(wiring.getProvidedWires(namespace), List.of());
    }

    private static List<BundleWire> required(ModVersion version, @Nullable String namespace) {
        BundleWiring wiring = version.bundle().adapt(BundleWiring.class);
        return wiring == null ? List.of() : Objects.requireNonNullElse(wiring.getRequiredWires(namespace), List.of());
    }

    /** OSGi answers "none" with null, or by throwing once the bundle is uninstalled. */
    private static <T> List<T> listOf(Supplier<T @Nullable []> query) {
        try {
            T[] found = query.get();
            return found == null ? List.of() : Arrays.asList(found);
        } catch (IllegalStateException uninstalled) {
            return List.of();
        }
    }
}
