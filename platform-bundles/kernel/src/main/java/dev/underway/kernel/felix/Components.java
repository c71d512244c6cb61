package dev.underway.kernel.felix;

import dev.underway.kernel.content.Offering;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Link;
import dev.underway.kernel.version.ModVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** Starts a version's components, holds its services, and finds out what DS keeps to itself: that one has failed. */
public final class Components {
    private final BundleContext context;

    public Components(BundleContext context) {
        this.context = context;
    }

    /** Runs the mod's code, and returns what {@link #hold} does. */
    public boolean start(ModVersion version) {
        if ((version.bundle().adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
            try {
                // Not transient: that flag is how a later update by Felix is told from a plain stop.
                version.bundle().start();
            } catch (BundleException failure) {
                throw Refusal.thrown(version.id(), "its activator", failure);
            }
            return hold(version);
        }
        return true;
    }

    /**
     * Gets every service that the version has registered, which activates the delayed components. Runs the mod's code.
     *
     * @return whether each of them gave an object
     */
    public boolean hold(ModVersion version) {
        boolean all = true;
        for (ServiceReference<?> reference : Wiring.registered(version.bundle())) {
            if (!version.services().containsKey(reference)) {
                Object service = context.getService(reference);
                if (service == null) {
                    all = false;
                } else {
                    version.services().put(reference, offering(version, reference, service));
                }
            }
        }
        return all;
    }

    private static void checkActivated(ModVersion version, List<ComponentConfigurationDTO> components) {
        for (ComponentConfigurationDTO component : components) {
            if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                String trace = Objects.requireNonNullElse(component.failure, "an unknown failure");
                String cause =
                        "activating its component " + name(component.description) + " threw " + Faults.summary(trace);
                throw new Refusal(version.id(), Problem.failed(Problem.sentence(cause), Problem.ASK_AUTHOR), trace);
            }
        }
    }

    /** A service that one of its components waits for, by preference one that the mod does not provide itself. Throws {@link Refusal} if a component failed to activate. */
    public Optional<Need> missing(ModVersion version) {
        List<ComponentConfigurationDTO> components = configurations(version);
        checkActivated(version, components);
        List<Link> missing = new ArrayList<>();
        for (ComponentConfigurationDTO component : components) {
            for (UnsatisfiedReferenceDTO unsatisfied : component.unsatisfiedReferences) {
                for (ReferenceDTO reference : component.description.references) {
                    if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                            && reference.name.equals(unsatisfied.name)) {
                        missing.add(new Link(Link.Type.SERVICE, reference.interfaceName));
                    }
                }
            }
        }
        Set<Link> own = version.artifact().links().offers().keySet();
        return missing.stream().min(Comparator.comparing(own::contains)).map(link -> new Need(link, ""));
    }

    private List<ComponentConfigurationDTO> configurations(ModVersion version) {
        if (version.artifact().components() == 0 || version.bundle().getState() != Bundle.ACTIVE) {
            return List.of();
        }
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null) {
            throw new Refusal(
                    version.id(), Problem.failed("Declarative Services is not running.", "Restart the game."));
        }
        try {
            Collection<ComponentDescriptionDTO> descriptions = runtime.getComponentDescriptionDTOs(version.bundle());
            if (descriptions.size() < version.artifact().components()) {
                throw new Refusal(
                        version.id(),
                        Problem.failed(
                                "One of its component descriptions in OSGI-INF is not valid.", Problem.ASK_AUTHOR));
            }
            return descriptions.stream()
                    .flatMap(description -> runtime.getComponentConfigurationDTOs(description).stream())
                    .toList();
        } finally {
            context.ungetService(reference);
        }
    }

    private static Offering offering(ModVersion version, ServiceReference<?> reference, Object service) {
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer value ? value : 0;
        return version.offerings().stream()
                .filter(known -> known.isOf(service))
                .findFirst()
                .orElseGet(() -> new Offering(version.handle(), version.lifetime(), service, ranking));
    }

    private static String name(ComponentDescriptionDTO description) {
        return description.implementationClass.replaceFirst(".*[.$]", "");
    }
}
