package dev.underway.kernel.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The shapes of the classes that mods link to, each read once, as a resource. A bundle's go when its wiring does. */
final class Shelf {
    private final Map<String, Module> javaPackages = new HashMap<>();
    private final Set<String> gamePackages = new HashSet<>();
    private final Map<String, Optional<Shape>> java = new HashMap<>();
    private final Map<BundleWiring, Map<String, Optional<Shape>>> bundles = new WeakHashMap<>();

    private interface Source {
        @Nullable
        InputStream open(String resource) throws IOException;
    }

    Shelf(List<Bundle> platform) {
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
                module.getPackages().forEach(name -> javaPackages.put(name.replace('.', '/'), module));
            }
        }
        for (Bundle bundle : platform) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (wiring != null) {
                gamePackages.addAll(exports(wiring));
            }
        }
        gamePackages.removeIf(this::isJava);
    }

    static List<String> exports(BundleWiring wiring) {
        List<BundleCapability> packages = wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE);
        return packages == null
                ? List.of()
                : packages.stream().map(Shelf::packageOf).toList();
    }

    static String packageOf(BundleCapability export) {
        return String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                .replace('.', '/');
    }

    boolean isJava(String packageName) {
        return javaPackages.containsKey(packageName) || packageName.startsWith("java/");
    }

    /** Whether the game or a fixed bundle offers it. */
    boolean isGames(String packageName) {
        return gamePackages.contains(packageName);
    }

    @Nullable
    Shape ofJava(String name) {
        Module module = javaPackages.get(Shape.packageOf(name));
        return module == null ? null : shape(java, name, module::getResourceAsStream);
    }

    @Nullable
    Shape of(BundleWiring wiring, String name) {
        return shape(bundles.computeIfAbsent(wiring, unused -> new HashMap<>()), name, resource -> {
            ClassLoader loader = wiring.getClassLoader();
            return loader == null ? null : loader.getResourceAsStream(resource);
        });
    }

    private static @Nullable Shape shape(Map<String, Optional<Shape>> known, String name, Source source) {
        Optional<Shape> shape = known.get(name);
        if (shape == null) {
            try (InputStream in = source.open(name + ".class")) {
                // The name is compared for the file systems that ignore case.
                shape = Optional.ofNullable(in == null ? null : Shape.read(in.readAllBytes()))
                        .filter(found -> found.name().equals(name));
            } catch (IOException | RuntimeException unreadable) {
                // The JVM could not load it either. Not remembered, since the next attempt may go better.
                return null;
            }
            known.put(name, shape);
        }
        return shape.orElse(null);
    }
}
