package dev.underway.kernel.guard;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Switches the checkpoints of one class loader on and off. It works as a {@link java.lang.invoke.SwitchPoint} does,
 * through a call site whose target the JIT compiler takes for a constant, but it can be switched back. It holds no
 * class of the mod.
 */
public final class Lever {
    private static final MethodHandle PULLED = MethodHandles.constant(boolean.class, true);

    private final MutableCallSite site;
    private final MethodHandle released;
    private final Set<String> classes = ConcurrentHashMap.newKeySet();
    private final Supplier<@Nullable Owner> running;
    private volatile @Nullable Owner owner;
    private int pulls;

    /** @param running the version that runs on the loader now, if one does */
    public Lever(MutableCallSite site, Supplier<@Nullable Owner> running) {
        this.site = site;
        this.released = site.getTarget();
        this.running = running;
    }

    /** Notes a class of the loader, by which a stack trace shows that a thread is in its code. */
    public void covers(String className) {
        classes.add(className);
        owner();
    }

    /** The version that last ran on the loader. Felix's own stop and start give one loader several in turn. */
    @Nullable
    Owner owner() {
        Owner now = running.get();
        if (now != null) {
            owner = now;
        }
        return owner;
    }

    boolean isOn(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            if (classes.contains(frame.getClassName())) {
                return true;
            }
        }
        return false;
    }

    synchronized void pull() {
        if (pulls++ == 0) {
            site.setTarget(PULLED);
        }
    }

    synchronized void release() {
        if (--pulls == 0) {
            site.setTarget(released);
        }
    }
}
