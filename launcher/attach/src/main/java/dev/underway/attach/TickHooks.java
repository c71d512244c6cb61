package dev.underway.attach;

import dev.underway.patches.weave.Bridge;
import dev.underway.patches.weave.ClassWeaver;
import dev.underway.patches.weave.Phase;
import dev.underway.patches.weave.SharedBridge;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes chosen methods of the game call us as they begin. */
final class TickHooks implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private final SharedBridge bridge;
    private final Consumer<String> complaints;
    private final MethodHandle run =
            MethodHandles.lookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
    private final Map<String, Map<String, Consumer<GameClass>>> byClass = new ConcurrentHashMap<>();
    private final Set<String> loaded = ConcurrentHashMap.newKeySet();
    private final AtomicInteger sites = new AtomicInteger();

    TickHooks(Instrumentation instrumentation, Consumer<String> complaints)
            throws ReflectiveOperationException, IOException {
        this.instrumentation = instrumentation;
        this.complaints = complaints;
        this.bridge = SharedBridge.open(instrumentation);
    }

    void add(String method, Consumer<GameClass> hook) {
        int dot = method.lastIndexOf('.');
        byClass.computeIfAbsent(dotted(method.substring(0, dot)), unused -> new HashMap<>())
                .put(method.substring(dot + 1), hook);
    }

    void install() {
        instrumentation.addTransformer(this, true);
    }

    List<String> neverLoaded() {
        return byClass.keySet().stream()
                .filter(type -> !loaded.contains(type))
                .sorted()
                .toList();
    }

    /**
     * The instrumentation for the platform, which keeps this transformer the last. A patch on the tick method then begins
     * after the commit, and not on both sides of it.
     */
    Instrumentation staysOutermost() {
        return (Instrumentation) Proxy.newProxyInstance(
                TickHooks.class.getClassLoader(),
                new Class<?>[] {Instrumentation.class},
                (proxy, method, arguments) -> {
                    Object result;
                    try {
                        result = method.invoke(instrumentation, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getTargetException();
                    }
                    if (method.getName().equals("addTransformer")) {
                        instrumentation.removeTransformer(this);
                        install();
                    }
                    return result;
                });
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> again,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        Map<String, Consumer<GameClass>> hooks = name == null || loader == null ? null : byClass.get(dotted(name));
        if (hooks == null || name == null || loader == null) {
            return null;
        }
        loaded.add(dotted(name));
        try {
            return weave(
                    new GameClass(
                            loader,
                            Optional.ofNullable(domain)
                                    .map(ProtectionDomain::getCodeSource)
                                    .map(CodeSource::getLocation)),
                    hooks,
                    bytes);
        } catch (RuntimeException failure) {
            complaints.accept("The class " + dotted(name) + " cannot be read, so no mod will run.\n  " + failure);
            return null;
        }
    }

    private byte[] weave(GameClass game, Map<String, Consumer<GameClass>> hooks, byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        List<MethodNode> methods = type.methods.stream()
                .filter(method ->
                        (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | Opcodes.ACC_SYNTHETIC)) == 0
                                && !method.name.startsWith("<"))
                .toList();
        Map<String, String> woven = new HashMap<>();
        hooks.forEach((name, hook) -> methods.stream()
                .filter(method -> method.name.equals(name))
                // Overloads tend to call the one with the most parameters, and a tick must count once.
                .max(Comparator.comparingInt(method -> org.objectweb.asm.Type.getArgumentCount(method.desc)))
                .ifPresentOrElse(
                        method -> woven.put(name + method.desc, site(method.desc, () -> hook.accept(game))),
                        () -> complaints.accept("The class " + dotted(type.name) + " has no method " + name
                                + " with code of its own.\n  "
                                + Nearest.hint(
                                        name,
                                        methods.stream()
                                                .map(method -> method.name)
                                                .toList()) + "Correct the agent's file.")));
        return ClassWeaver.weave(bytes, woven, method -> {});
    }

    private String site(String descriptor, Runnable hook) {
        String site = "tick-" + sites.incrementAndGet();
        for (Phase phase : Phase.values()) {
            MethodHandle idle = Bridge.idle(phase.typeFor(descriptor));
            CallSite call = new ConstantCallSite(
                    phase == Phase.ENTER ? MethodHandles.foldArguments(idle, run.bindTo(hook)) : idle);
            bridge.sites().put(phase.key(site), () -> call);
        }
        return site;
    }

    /** A nested class may be written with a dot. */
    private static String dotted(String type) {
        return type.replace('/', '.').replace('$', '.');
    }
}
