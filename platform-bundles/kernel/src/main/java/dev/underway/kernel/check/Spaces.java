package dev.underway.kernel.check;

import dev.underway.kernel.check.Space.Origin;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The class spaces around one mod. It holds their wirings, and so lasts only as long as that mod's check. */
final class Spaces {
    private final Shelf shelf;
    private final Versions versions;
    private final Code code;
    private final BundleWiring own;
    private final boolean shared;
    private final Space java;
    private final Map<BundleWiring, Space> byWiring = new HashMap<>();

    Spaces(Shelf shelf, Versions versions, BundleWiring wiring, Code code) {
        this.shelf = shelf;
        this.versions = versions;
        this.code = code;
        // A fragment's classes live in its host's loader.
        List<BundleWire> hosts = Space.wires(wiring, HostNamespace.HOST_NAMESPACE);
        this.own = hosts.isEmpty() ? wiring : hosts.get(0).getProviderWiring();
        List<BundleWire> fragments = own.getProvidedWires(HostNamespace.HOST_NAMESPACE);
        this.shared = fragments != null && !fragments.isEmpty();
        this.java = new Space(this, Origin.JAVA, null);
    }

    Shelf shelf() {
        return shelf;
    }

    Space java() {
        return java;
    }

    Space own() {
        return of(own);
    }

    Space of(BundleWiring wiring) {
        return byWiring.computeIfAbsent(wiring, unused -> {
            Origin others = versions.isPlatform(wiring.getBundle()) ? Origin.GAME : Origin.OTHER_MOD;
            return new Space(this, wiring.equals(own) ? Origin.OWN : others, wiring);
        });
    }

    /** Whether it is the system bundle's, which stands for the game's class path. */
    boolean isGame(@Nullable BundleWiring wiring) {
        return wiring != null && wiring.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID;
    }

    /** Whether the mod asks for a package that it is not wired to, as an optional or a dynamic import. */
    boolean mayImport(String packageName) {
        String filter = "=" + Shape.dotted(packageName) + ")";
        return own.getRevision().getDeclaredRequirements(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(BundleRequirement::getDirectives)
                .anyMatch(directives -> directives.containsValue(PackageNamespace.RESOLUTION_DYNAMIC)
                        || directives
                                .getOrDefault(Constants.FILTER_DIRECTIVE, "")
                                .contains(filter));
    }

    /** Whether a class that was not found cannot come from anywhere: not by a later import, nor from an entry that was not read. */
    boolean lacks(String name) {
        return code.unreadable().isEmpty() && !mayImport(Shape.packageOf(name));
    }

    String nameOf(BundleWiring wiring) {
        Bundle bundle = wiring.getBundle();
        ModVersion version = versions.of(bundle);
        return version == null ? bundle.getSymbolicName() + " " + bundle.getVersion() : version.toString();
    }

    /** The mod's own loader is not asked where it need not be, since a miss would set off its dynamic imports. */
    @Nullable
    Shape local(BundleWiring wiring, String name) {
        Shape shape = wiring.equals(own) ? code.shapes().get(name) : null;
        return shape == null && (shared || !wiring.equals(own)) ? shelf.of(wiring, name) : shape;
    }
}
