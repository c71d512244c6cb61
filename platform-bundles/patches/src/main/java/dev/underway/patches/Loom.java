package dev.underway.patches;

import dev.underway.api.Log;
import dev.underway.api.content.Refused;
import dev.underway.api.host.Platform;
import dev.underway.patches.declare.Classes;
import dev.underway.patches.declare.Declared;
import dev.underway.patches.declare.Fitting;
import dev.underway.patches.declare.Overloads;
import dev.underway.patches.declare.Signatures;
import dev.underway.patches.weave.ClassWeaver;
import dev.underway.patches.weave.Phase;
import dev.underway.patches.weave.SharedBridge;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Executable;
import java.security.ProtectionDomain;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleReference;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Keeps woven exactly the methods that patches are declared on, in classes that are loaded and as classes load. Its lock
 * is for staging and retiring alone: neither the game thread nor a class loader takes it.
 */
final class Loom implements ClassFileTransformer, SynchronousBundleListener, AutoCloseable {
    private final Instrumentation instrumentation;
    private final BundleContext context;
    private final Platform platform;
    private final Log log;
    private final SharedBridge bridge;
    private final Classes classes;
    private final Map<String, Map<MethodName, WovenMethod>> byClass = new ConcurrentHashMap<>();

    /** The JVM swallows what a transformer throws. */
    private final Map<Thread, Throwable> failures = new ConcurrentHashMap<>();

    private Loom(
            Instrumentation instrumentation, BundleContext context, Platform platform, Log log, SharedBridge bridge) {
        this.instrumentation = instrumentation;
        this.context = context;
        this.platform = platform;
        this.log = log;
        this.bridge = bridge;
        this.classes = new Classes(context, instrumentation);
    }

    static Loom start(Instrumentation instrumentation, BundleContext context, Platform platform, Log log)
            throws ReflectiveOperationException, IOException {
        Loom loom = new Loom(instrumentation, context, platform, log, SharedBridge.open(instrumentation));
        context.addBundleListener(loom);
        instrumentation.addTransformer(loom, true);
        return loom;
    }

    /**
     * Checks patches and weaves their methods, each class once. Throws {@link Refused}.
     *
     * @param placed is told each method before anything can go wrong with it, so that it can be released
     */
    synchronized void declare(List<Patch> patches, BiConsumer<WovenMethod, Patch> placed) {
        Map<Patch, WovenMethod> methods = new LinkedHashMap<>();
        Map<Patch, Class<?>> types = new HashMap<>();
        Map<List<Object>, Patch> unwoven = new LinkedHashMap<>();
        for (Patch patch : patches) {
            Class<?> type = classes.find(patch.declared);
            WovenMethod method = methodOf(patch.declared, type);
            method.declared.add(patch);
            placed.accept(method, patch);
            methods.put(patch, method);
            types.put(patch, type);
            if (!method.sites().containsKey(type.getClassLoader())) {
                unwoven.putIfAbsent(List.of(method.name.home(), method.name.type()), patch);
            }
        }
        for (Patch patch : unwoven.values()) {
            MethodName name = Objects.requireNonNull(methods.get(patch)).name;
            retransform(name).ifPresent(failure -> {
                throw patch.declared.refuse(
                        "could not be woven into " + name.type() + ": " + failure + ".",
                        "Its author must patch another method.");
            });
        }
        methods.forEach((patch, method) -> {
            method.sites().values().forEach(site -> site.prepare(patch));
            Site own =
                    method.sites().get(Objects.requireNonNull(types.get(patch)).getClassLoader());
            (own == null ? Optional.of("Its patch " + patch.declared.name() + " was not woven.") : own.misfit(patch))
                    .ifPresent(cause -> {
                        throw new Refused(cause, "Please report this, with logs/underway.log.");
                    });
        });
    }

    /** Gives a method its own code back once its last patch has gone. */
    synchronized void release(Map<WovenMethod, List<Patch>> patches) {
        Map<List<Object>, MethodName> restored = new HashMap<>();
        patches.forEach((method, own) -> {
            own.forEach(method.declared::remove);
            method.sites().values().forEach(site -> own.forEach(site::forget));
            Map<MethodName, WovenMethod> siblings = byClass.get(internal(method.name.type()));
            if (method.declared.isEmpty() && siblings != null && siblings.remove(method.name, method)) {
                byClass.remove(internal(method.name.type()), Map.of());
                restored.put(List.of(method.name.home(), method.name.type()), method.name);
                drop(method, site -> true);
            }
        });
        restored.values()
                .forEach(name -> retransform(name)
                        .ifPresent(failure -> log.warn(name.type() + " keeps its idle patch sites: " + failure)));
    }

    Stream<WovenMethod> methods() {
        return byClass.values().stream().flatMap(methods -> methods.values().stream());
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> loaded,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        Map<MethodName, WovenMethod> methods = name == null ? null : byClass.get(name);
        if (methods == null || loader == null) {
            return null;
        }
        try {
            return weave(loader, methods.values(), bytes);
        } catch (RuntimeException | LinkageError failure) {
            if (loaded == null) {
                log.error("The patches on " + name + " do nothing, because it could not be woven.", failure);
            } else if (Thread.holdsLock(this)) {
                failures.put(Thread.currentThread(), failure);
            }
            return null;
        }
    }

    /** A site holds its class, so it must go with the version that has it. */
    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.UNINSTALLED || event.getType() == BundleEvent.UNRESOLVED) {
            methods()
                    .forEach(method -> drop(
                            method,
                            site -> site.loader instanceof BundleReference reference
                                    && reference.getBundle().equals(event.getBundle())));
        }
    }

    @Override
    public void close() {
        release(methods().collect(Collectors.toMap(method -> method, method -> List.copyOf(method.declared))));
        instrumentation.removeTransformer(this);
        context.removeBundleListener(this);
    }

    private byte @Nullable [] weave(ClassLoader loader, Collection<WovenMethod> candidates, byte[] bytes) {
        Object home = homeOf(loader);
        List<WovenMethod> methods = candidates.stream()
                .filter(method -> method.name.home().equals(home))
                .toList();
        if (methods.isEmpty()) {
            return null;
        }
        Map<String, String> sites = new HashMap<>();
        methods.forEach(method ->
                sites.put(method.name.member(), method.siteIn(loader, () -> site(loader, method.name)).id));
        Set<String> woven = new HashSet<>();
        byte[] changed = ClassWeaver.weave(bytes, sites, woven::add);
        methods.forEach(method -> method.found(woven.contains(method.name.member())));
        return changed;
    }

    private WovenMethod methodOf(Declared patch, Class<?> type) {
        Executable target;
        try {
            target = Overloads.find(patch, type);
            Fitting.of(patch, target, this::open);
        } catch (LinkageError unloadable) {
            throw patch.refuse(
                    "is for " + type.getName() + ", which cannot be loaded here: " + unloadable + ".",
                    "Install what that class needs.");
        }
        MethodName name = new MethodName(homeOf(type.getClassLoader()), type.getName(), Signatures.inClassFile(target));
        String written = type.getName() + "." + Signatures.written(target);
        return byClass.computeIfAbsent(internal(type.getName()), unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(name, unused -> new WovenMethod(name, written, platform.layers(List.of()), log));
    }

    private Site site(ClassLoader loader, MethodName name) {
        Site site = new Site(Long.toHexString(ThreadLocalRandom.current().nextLong()), loader, name, this::open);
        for (Phase phase : Phase.values()) {
            bridge.sites().put(phase.key(site.id), () -> site.call(phase));
        }
        return site;
    }

    private void drop(WovenMethod method, Predicate<Site> which) {
        for (Site site : method.sites().values()) {
            if (which.test(site)) {
                method.sites().remove(site.loader);
                site.run(List.of());
                Stream.of(Phase.values()).forEach(phase -> bridge.sites().remove(phase.key(site.id)));
            }
        }
    }

    /** Has the JVM pass the loaded classes of this name through the transformers again, from their original bytes. */
    private Optional<Throwable> retransform(MethodName name) {
        try {
            for (Class<?> type : instrumentation.getAllLoadedClasses()) {
                if (type.getName().equals(name.type())
                        && type.getClassLoader() != null
                        && homeOf(type.getClassLoader()).equals(name.home())) {
                    instrumentation.retransformClasses(type);
                }
            }
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError failure) {
            failures.put(Thread.currentThread(), failure);
        }
        return Optional.ofNullable(failures.remove(Thread.currentThread()));
    }

    private Object homeOf(ClassLoader loader) {
        return classes.bundleOf(loader).<Object>map(Bundle::getSymbolicName).orElse(loader);
    }

    private void open(Class<?> type) {
        SharedBridge.open(instrumentation, type);
    }

    private static String internal(String type) {
        return type.replace('.', '/');
    }
}
