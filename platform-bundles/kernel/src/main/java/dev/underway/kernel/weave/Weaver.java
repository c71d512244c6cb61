package dev.underway.kernel.weave;

import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Lever;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Weaves each class of each mod, on the thread that loads it. A class that cannot be woven loads as it is. */
public final class Weaver implements WeavingHook {
    private static final MethodType DEFINE_CLASS =
            MethodType.methodType(Class.class, String.class, byte[].class, int.class, int.class);

    private static final MethodType CONNECT =
            MethodType.methodType(MutableCallSite.class, Runnable.class, Function.class);

    private final Versions versions;
    private final Brakes brakes;
    private final Journal journal;
    private final byte[] checkpoint;
    private @Nullable MethodHandle defineClass;

    public Weaver(Versions versions, Brakes brakes, Journal journal) throws IOException {
        this.versions = versions;
        this.brakes = brakes;
        this.journal = journal;
        try (InputStream bytes = Objects.requireNonNull(Weaver.class.getResourceAsStream("Checkpoint.class"))) {
            // Without line numbers, so that a debugger steps over it.
            ClassWriter stripped = new ClassWriter(0);
            new ClassReader(bytes).accept(stripped, ClassReader.SKIP_DEBUG);
            this.checkpoint = stripped.toByteArray();
        }
    }

    public ServiceRegistration<?> register(BundleContext context) {
        return context.registerService(WeavingHook.class, this, null);
    }

    @Override
    public void weave(WovenClass woven) {
        Bundle bundle = woven.getBundleWiring().getBundle();
        ClassLoader loader =
                versions.isPlatform(bundle) ? null : woven.getBundleWiring().getClassLoader();
        if (loader == null) {
            return;
        }
        try {
            leverOf(loader, bundle.getBundleId()).covers(woven.getClassName());
            woven.setBytes(Weaving.weave(woven.getBytes()));
        } catch (Throwable failure) {
            // Felix would refuse the class, and never call this hook again.
            String message = "The class " + woven.getClassName() + " runs unguarded, so a loop or an exit in it cannot"
                    + " be stopped. Weaving it threw " + Faults.summary(failure) + ".";
            journal.write(Journal.Level.WARN, String.valueOf(bundle.getSymbolicName()), message, Faults.trace(failure));
        }
    }

    /** The lever knows its bundle by number alone, because the bundle holds the loader. */
    private synchronized Lever leverOf(ClassLoader loader, long bundleId) throws Throwable {
        Lever lever = brakes.leverOf(loader);
        if (lever == null) {
            // Not by reflection, which would have the new loader look up the types of all the class's methods.
            Class<?> copy = defineCheckpoint(loader);
            MethodHandle connect =
                    MethodHandles.privateLookupIn(copy, MethodHandles.lookup()).findStatic(copy, "connect", CONNECT);
            Runnable check = brakes::check;
            Function<String, Error> refusal = brakes::refuseExit;
            lever = new Lever((MutableCallSite) connect.invokeExact(check, refusal), () -> {
                ModVersion version = versions.of(bundleId);
                return version == null ? null : version.owner();
            });
            brakes.add(loader, lever);
        }
        return lever;
    }

    /**
     * A dynamic import is the usual way for woven code to reach its weaver. That would run Felix's resolver, under its
     * global lock, wherever the first checkpoint is passed, and fail once the bundle is uninstalled.
     */
    private Class<?> defineCheckpoint(ClassLoader loader) throws Throwable {
        if (defineClass == null || !defineClass.type().parameterType(0).isInstance(loader)) {
            defineClass = MethodHandles.privateLookupIn(loader.getClass(), MethodHandles.lookup())
                    .findVirtual(loader.getClass(), "defineClass", DEFINE_CLASS);
        }
        return (Class<?>) defineClass.invoke(loader, (String) null, checkpoint, 0, checkpoint.length);
    }
}
