package dev.underway.patches.declare;

import dev.underway.api.host.Platform;
import dev.underway.shared.text.Nearest;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleReference;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the class that a patch means, among the mod's own view, the other bundles and the game. None is initialised. */
public final class Classes {
    private static final Pattern MACHINERY = Pattern.compile(
            "(org\\.osgi|org\\.apache\\.felix|org\\.objectweb\\.asm|dev\\.underway\\.(api|kernel|patches|embed|agent))\\..*");

    private final BundleContext context;
    private final Instrumentation instrumentation;

    public Classes(BundleContext context, Instrumentation instrumentation) {
        this.context = context;
        this.instrumentation = instrumentation;
    }

    public Class<?> find(Declared patch) {
        if ((patch.type() == void.class) == patch.typeName().isBlank()) {
            throw patch.refuse("must say which class it is for.", "Its author must give either type or typeName.");
        }
        Class<?> type = patch.type() == void.class ? named(patch) : patch.type();
        ClassLoader loader = type.getClassLoader();
        if (loader == null
                || loader.equals(ClassLoader.getPlatformClassLoader())
                || MACHINERY.matcher(type.getName()).matches()
                || !instrumentation.isModifiableClass(type)) {
            throw patch.refuse(
                    "is for " + type.getName()
                            + ", which is part of Java or of the platform. Patches themselves run on those.",
                    "Its author must patch the code that calls it.");
        }
        return type;
    }

    /** The bundle of this framework that a loader belongs to, if it does. */
    public Optional<Bundle> bundleOf(ClassLoader loader) {
        return loader instanceof BundleReference reference
                        && reference
                                .getBundle()
                                .equals(context.getBundle(reference.getBundle().getBundleId()))
                ? Optional.of(reference.getBundle())
                : Optional.empty();
    }

    private Class<?> named(Declared patch) {
        String typed = patch.typeName().strip();
        String mod = typed.substring(0, Math.max(0, typed.indexOf(':')));
        // A nested class may be written with a dot.
        for (String name = typed.substring(typed.indexOf(':') + 1);
                ;
                name = name.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            String tried = name;
            Optional<Class<?>> found = mod.isEmpty()
                    ? load(tried, patch.patch().getDeclaringClass().getClassLoader())
                            .or(() -> inBundles(patch, "", tried))
                            .or(() -> inGame(tried))
                    : inBundles(patch, mod, tried);
            if (found.isPresent()) {
                return found.get();
            }
            if (!name.matches(".*\\p{Lu}[^.]*\\.[^.]*")) {
                break;
            }
        }
        throw patch.refuse(
                "is for the class " + typed + ", which neither the game nor any mod has.",
                Nearest.to(
                                        typed,
                                        loaded().map(Class::getName)
                                                .filter(name -> Nearest.distance(typed, name) <= 3)
                                                .toList())
                                .map(name -> "Did you mean " + name + "? ")
                                .orElse("")
                        + "Install the mod that it belongs to, or look for an update.");
    }

    /** Of two versions of one mod, the later bundle is the one that is being staged. */
    private Optional<Class<?>> inBundles(Declared patch, String mod, String name) {
        Map<String, ClassLoader> owners = new TreeMap<>();
        String path = "/" + name.replace('.', '/');
        int slash = path.lastIndexOf('/');
        for (Bundle bundle : context.getBundles()) {
            BundleWiring wiring = bundle.getBundleId() == 0 ? null : bundle.adapt(BundleWiring.class);
            if (wiring != null
                    && wiring.getClassLoader() != null
                    && (mod.isEmpty() || mod.equals(bundle.getSymbolicName()))
                    && !wiring.listResources(
                                    path.substring(0, slash + 1),
                                    path.substring(slash + 1) + ".class",
                                    BundleWiring.LISTRESOURCES_LOCAL)
                            .isEmpty()) {
                owners.put(bundle.getSymbolicName(), wiring.getClassLoader());
            }
        }
        if (owners.size() > 1) {
            throw patch.refuse(
                    "is for the class " + name + ", and each of these has one: " + String.join(", ", owners.keySet())
                            + ".",
                    "Its author must say which, as in \""
                            + owners.keySet().iterator().next() + ":" + name + "\".");
        }
        return owners.values().stream().findFirst().flatMap(loader -> load(name, loader));
    }

    private Optional<Class<?>> inGame(String name) {
        return load(name, Platform.class.getClassLoader())
                .or(() -> loaded().filter(type ->
                                type.getName().equals(name) && !(type.getClassLoader() instanceof BundleReference))
                        .findFirst());
    }

    private Stream<Class<?>> loaded() {
        return Stream.<Class<?>>of(instrumentation.getAllLoadedClasses());
    }

    private static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | NoClassDefFoundError elsewhere) {
            return Optional.empty();
        }
    }
}
