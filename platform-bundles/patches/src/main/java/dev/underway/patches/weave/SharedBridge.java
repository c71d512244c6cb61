package dev.underway.patches.weave;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** The JVM's one copy of {@link Bridge}. */
public record SharedBridge(Class<?> type, Map<String, Supplier<CallSite>> sites) {
    /** The number changes with the bridge's shape, so that two releases can share a JVM. */
    static final Type TYPE = Type.getObjectType("java/lang/UnderwayBridge1");

    @SuppressWarnings("unchecked")
    public static SharedBridge open(Instrumentation instrumentation) throws ReflectiveOperationException, IOException {
        Class<?> type;
        // The other platforms of this JVM have the same object.
        synchronized (instrumentation) {
            try {
                type = Class.forName(TYPE.getClassName());
            } catch (ClassNotFoundException first) {
                type = define(instrumentation);
            }
        }
        return new SharedBridge(
                type, (Map<String, Supplier<CallSite>>) type.getField("SITES").get(null));
    }

    /** Lets this bundle, and no other code, into a class of a named module. */
    public static void open(Instrumentation instrumentation, Class<?> type) {
        Module own = SharedBridge.class.getModule();
        if (!type.getModule().isOpen(type.getPackageName(), own)) {
            instrumentation.redefineModule(
                    type.getModule(),
                    Set.of(),
                    Map.of(),
                    Map.of(type.getPackageName(), Set.of(own)),
                    Set.of(),
                    Map.of());
        }
    }

    private static Class<?> define(Instrumentation instrumentation) throws IOException, IllegalAccessException {
        ClassWriter renamed = new ClassWriter(0);
        try (InputStream bytes = Objects.requireNonNull(Bridge.class.getResourceAsStream("Bridge.class"))) {
            SimpleRemapper names =
                    new SimpleRemapper(Opcodes.ASM9, Type.getInternalName(Bridge.class), TYPE.getInternalName());
            new ClassReader(bytes).accept(new ClassRemapper(renamed, names), ClassReader.SKIP_DEBUG);
        }
        open(instrumentation, Object.class);
        return MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup())
                .defineClass(renamed.toByteArray());
    }
}
