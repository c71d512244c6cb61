package dev.underway.patches.weave;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What woven methods call. A copy is defined once in a JVM, in {@code java.lang}, where every class loader and module
 * sees it. It may therefore use nothing but the JDK, and no lambda or nested class.
 *
 * <p>An instance is what patches have made of one call: its arguments and then its result, with primitives as bits.
 */
public final class Bridge {
    public static final Map<String, Supplier<CallSite>> SITES = new ConcurrentHashMap<>();

    public final long[] bits;
    public final @Nullable Object[] objects;

    /** Whether the result stands, in place of the original's. */
    public boolean ended;

    public Bridge(int size) {
        bits = new long[size];
        objects = new Object[size];
    }

    /** A call that began before its method was restored may find its site gone. */
    public static CallSite link(MethodHandles.Lookup caller, String name, MethodType type, String key) {
        Supplier<CallSite> site = SITES.get(key);
        return site == null ? new ConstantCallSite(idle(type)) : site.get();
    }

    /** For class files that are too old for {@code invokedynamic}. */
    public static MethodHandle handle(String key, String descriptor) {
        Supplier<CallSite> site = SITES.get(key);
        return site == null
                ? idle(MethodType.fromMethodDescriptorString(descriptor, null))
                : site.get().getTarget();
    }

    /** Every site takes a value and returns it, changed or not. */
    public static MethodHandle idle(MethodType type) {
        return MethodHandles.dropArguments(
                MethodHandles.identity(type.returnType()),
                1,
                type.parameterList().subList(1, type.parameterCount()));
    }
}
