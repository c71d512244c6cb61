package dev.underway.kernel.felix;

import dev.underway.kernel.store.Link;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Resolves staged bundles, and finds out what one that stays unresolved lacks. */
public final class Resolution {
    private static final Pattern AT_LEAST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");

    private final Bundle system;
    private final FrameworkWiring framework;
    private final Visibility visibility;

    public Resolution(BundleContext context, Visibility visibility) {
        this.system = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        this.framework = system.adapt(FrameworkWiring.class);
        this.visibility = visibility;
    }

    /** Resolves as many as can be, and says whether that was all. */
    public boolean resolve(Collection<Bundle> bundles) {
        return framework.resolveBundles(bundles);
    }

    /** The requirements that nothing in sight provides. If there is none, the fault is another mod's, or a conflict. */
    public List<Need> missing(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(Resolution::mandatory)
                .filter(requirement -> framework.findProviders(requirement).stream()
                        .noneMatch(capability -> visibility.mayWire(bundle, capability)))
                .map(Resolution::need)
                .toList();
    }

    /** Whether the platform has a service of this type for mods. */
    public boolean platformServes(String type) {
        return Arrays.stream(system.getBundleContext().getBundles())
                .flatMap(bundle -> Wiring.registered(bundle).stream())
                .anyMatch(service -> visibility.isForMods(service)
                        && List.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                                .contains(type));
    }

    /** Whether it is a package that the platform keeps to itself. */
    public boolean isInternal(Link link) {
        return Arrays.stream(system.getBundleContext().getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleWiring.class)))
                .flatMap(wiring -> Stream.ofNullable(wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)))
                .flatMap(List::stream)
                .filter(Visibility::isInternal)
                .anyMatch(export -> link.name().equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)));
    }

    /** The version at which the game or the JDK has a package. */
    public Optional<String> gamesVersionOf(Link link) {
        return system.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(BundleCapability::getAttributes)
                .filter(attributes -> link.name().equals(attributes.get(PackageNamespace.PACKAGE_NAMESPACE)))
                .map(attributes -> String.valueOf(attributes.get(Constants.VERSION_ATTRIBUTE)))
                .findFirst();
    }

    /** Felix gives its reason only to an attempt to start. No code runs, since the bundle cannot be resolved. */
    public static String felixReason(Bundle unresolved) {
        try {
            unresolved.start(Bundle.START_TRANSIENT);
            return "";
        } catch (BundleException reason) {
            return String.valueOf(reason.getMessage());
        }
    }

    private static boolean mandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                && directives.getOrDefault("effective", "resolve").equals("resolve");
    }

    private static Need need(BundleRequirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String name = first(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)"), filter);
        Link link = switch (namespace) {
            case PackageNamespace.PACKAGE_NAMESPACE -> new Link(Link.Type.PACKAGE, name);
            case BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE -> new Link(Link.Type.MOD, name);
            default -> new Link(Link.Type.CAPABILITY, namespace);
        };
        String from = first(AT_LEAST, filter);
        String below = first(BELOW, filter);
        String versions =
                from.isEmpty() ? "" : below.isEmpty() ? from + " or later" : from + " or later, before " + below;
        return new Need(link, versions);
    }

    private static String first(Pattern pattern, String filter) {
        Matcher matcher = pattern.matcher(filter);
        return matcher.find() ? matcher.group(1) : "";
    }
}
