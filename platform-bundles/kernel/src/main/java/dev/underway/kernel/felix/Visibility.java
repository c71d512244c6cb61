package dev.underway.kernel.felix;

import dev.underway.api.host.Platform;
import dev.underway.internal.Kernel;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import dev.underway.kernel.version.Versions;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook.ListenerInfo;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the two worlds of a transaction apart: a staged version sees the classes and services of the set to come, and
 * a leaving one those of the set that is. Left alone, Felix wires to the highest version, which is wrong in a rollback.
 */
public final class Visibility implements ResolverHookFactory, ResolverHook, FindHook, EventListenerHook {
    private static final Set<String> HOST_ONLY = Set.of(Platform.class.getName(), Kernel.class.getName());

    private final Versions versions;
    private final Set<BundleRevision> barred =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    public Visibility(Versions versions) {
        this.versions = versions;
    }

    public ServiceRegistration<?> register(BundleContext context) {
        String[] hooks = {
            ResolverHookFactory.class.getName(), FindHook.class.getName(), EventListenerHook.class.getName()
        };
        return context.registerService(hooks, this, null);
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        // Not by filterResolvable: once that removes anything, Felix resolves no other bundle either.
        if (!barred.isEmpty() && triggers.stream().anyMatch(barred::contains)) {
            throw new IllegalStateException("The bundle was refused for its signature. See mod:history.");
        }
        return this;
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle requirer = requirement.getRevision().getBundle();
        candidates.removeIf(candidate -> !mayWire(requirer, candidate));
        if (!barred.isEmpty()) {
            candidates.removeIf(candidate ->
                    barred.contains(requirement.getRevision()) || barred.contains(candidate.getRevision()));
        }
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        // The kernel keeps one version of an id live, and needs two for as long as it stages.
        collisions.clear();
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    /** Keeps a bundle's current revision from ever being resolved, and so all of its code from running. */
    public void bar(Bundle bundle) {
        barred.add(bundle.adapt(BundleRevision.class));
    }

    @Override
    public void end() {}

    @Override
    public void find(
            BundleContext context,
            String name,
            String filter,
            boolean all,
            Collection<ServiceReference<?>> references) {
        ModVersion viewer = versionOf(context);
        if (viewer != null) {
            references.removeIf(reference -> !mayUse(viewer, versions.of(reference.getBundle()), reference));
        }
    }

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerInfo>> listeners) {
        if (event.getType() != ServiceEvent.UNREGISTERING) {
            ServiceReference<?> service = event.getServiceReference();
            ModVersion provider = versions.of(service.getBundle());
            listeners.keySet().removeIf(context -> {
                ModVersion viewer = versionOf(context);
                return viewer != null && !mayUse(viewer, provider, service);
            });
        }
    }

    boolean mayWire(Bundle requirer, BundleCapability capability) {
        BundleRevision revision = capability.getRevision();
        Bundle provider = revision.getBundle();
        if (versions.isPlatform(provider)) {
            return versions.isPlatform(requirer) || !isInternal(capability);
        } else if (provider.equals(requirer)) {
            return true;
        }
        // A platform bundle's dynamic import of a mod's package would pin that mod for good.
        if (versions.isPlatform(requirer) || !revision.equals(provider.adapt(BundleRevision.class))) {
            return false;
        }
        Stage offered = stage(provider);
        return switch (stage(requirer)) {
            case STAGED -> offered == Stage.STAGED || offered == Stage.LIVE;
            case LIVE -> offered == Stage.LIVE;
            case LEAVING, RETIRED -> offered == Stage.LIVE || offered == Stage.LEAVING;
            case OUTSIDE -> offered == Stage.LIVE || offered == Stage.OUTSIDE;
        };
    }

    /** Whether it is a package that the platform's bundles export for each other alone. */
    static boolean isInternal(BundleCapability capability) {
        return capability.getDirectives().containsKey("x-internal")
                && String.valueOf(capability.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                        .startsWith("dev.underway.");
    }

    /** Whether a service is of no mod, and not the game's alone. */
    boolean isForMods(ServiceReference<?> service) {
        return versions.of(service.getBundle()) == null
                && Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .noneMatch(HOST_ONLY::contains);
    }

    private boolean mayUse(ModVersion viewer, @Nullable ModVersion provider, ServiceReference<?> service) {
        if (provider == null) {
            return isForMods(service);
        }
        Stage offered = provider.stage();
        return provider.equals(viewer)
                || switch (viewer.stage()) {
                    case STAGED -> offered != Stage.LEAVING && offered != Stage.RETIRED;
                    case LEAVING, RETIRED -> offered != Stage.STAGED;
                    // Felix cannot tell a listener later of a service that was hidden from it. Planning restages
                    // the mods whose components would take up a staged service, so those are leaving, not live.
                    case LIVE, OUTSIDE -> offered != Stage.RETIRED;
                };
    }

    private Stage stage(Bundle bundle) {
        ModVersion version = versions.of(bundle);
        return version == null ? Stage.OUTSIDE : version.stage();
    }

    private @Nullable ModVersion versionOf(BundleContext context) {
        try {
            return versions.of(context.getBundle());
        } catch (IllegalStateException stoppedMeanwhile) {
            return null;
        }
    }
}
