package dev.underway.kernel.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The classes that one class loader would find, in Felix's order: Java's, imported, required, then its own. */
final class Space {
    /** Whose classes they are. */
    enum Origin {
        JAVA,
        /** The game's class path, or a fixed bundle. */
        GAME,
        OTHER_MOD,
        /** The mod that is being checked. */
        OWN
    }

    private final Spaces all;
    private final Origin origin;
    private final @Nullable BundleWiring wiring;
    private final Map<String, BundleWiring> imports = new HashMap<>();
    private final Map<String, List<BundleWiring>> required = new HashMap<>();
    private final Map<String, Optional<Known>> found = new HashMap<>();

    /** Java's own has no wiring. */
    Space(Spaces all, Origin origin, @Nullable BundleWiring wiring) {
        this.all = all;
        this.origin = origin;
        this.wiring = wiring;
        if (wiring != null) {
            for (BundleWire wire : wires(wiring, PackageNamespace.PACKAGE_NAMESPACE)) {
                imports.put(Shelf.packageOf(wire.getCapability()), wire.getProviderWiring());
            }
            Set<BundleWiring> seen = new HashSet<>();
            wires(wiring, BundleNamespace.BUNDLE_NAMESPACE).forEach(wire -> require(wire.getProviderWiring(), seen));
        }
    }

    static List<BundleWire> wires(BundleWiring wiring, String namespace) {
        return Objects.requireNonNullElse(wiring.getRequiredWires(namespace), List.of());
    }

    Origin origin() {
        return origin;
    }

    @Nullable
    Known find(String name) {
        Optional<Known> known = found.get(name);
        if (known == null) {
            // Bundles may require each other.
            found.put(name, Optional.empty());
            known = Optional.ofNullable(search(name));
            found.put(name, known);
        }
        return known.orElse(null);
    }

    /** Who is meant to have the package's classes. It is this space for a package that nothing is wired to. */
    Space supplierOf(String packageName) {
        BundleWiring exporter = imports.get(packageName);
        if (origin == Origin.JAVA
                || packageName.startsWith("java/")
                || (all.isGame(wiring) && all.shelf().isJava(packageName))) {
            return all.java();
        } else if (exporter != null) {
            return all.isGame(exporter) && all.shelf().isJava(packageName) ? all.java() : all.of(exporter);
        }
        List<BundleWiring> bundles = required.get(packageName);
        return bundles == null ? this : all.of(bundles.get(0));
    }

    List<String> exports() {
        return wiring == null ? List.of() : Shelf.exports(wiring);
    }

    /** As a player knows the owner of this class. */
    String label(String name) {
        if (wiring == null) {
            return "Java " + Runtime.version().feature();
        } else if (origin == Origin.GAME) {
            boolean ours = name.startsWith("dev/underway/api/") || name.startsWith("dev/underway/kit/");
            return ours ? "this version of Underway" : "this version of the game";
        }
        return all.nameOf(wiring);
    }

    private @Nullable Known search(String name) {
        String packageName = Shape.packageOf(name);
        Space supplier = supplierOf(packageName);
        boolean split = required.containsKey(packageName) && !imports.containsKey(packageName);
        if (split) {
            for (BundleWiring bundle : Objects.requireNonNull(required.get(packageName))) {
                Known known = all.of(bundle).find(name);
                if (known != null) {
                    return known;
                }
            }
        } else if (supplier != this) {
            return supplier.find(name);
        }
        Shape shape = wiring == null ? all.shelf().ofJava(name) : all.local(wiring, name);
        return shape == null ? null : new Known(shape, this);
    }

    private void require(BundleWiring bundle, Set<BundleWiring> seen) {
        if (seen.add(bundle)) {
            for (String name : Shelf.exports(bundle)) {
                required.computeIfAbsent(name, unused -> new ArrayList<>()).add(bundle);
            }
            for (BundleWire wire : wires(bundle, BundleNamespace.BUNDLE_NAMESPACE)) {
                if (wire.getRequirement().getDirectives().containsValue(BundleNamespace.VISIBILITY_REEXPORT)) {
                    require(wire.getProviderWiring(), seen);
                }
            }
        }
    }
}
