package dev.underway.kernel.weave;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What woven code calls. Each mod's class loader gets a copy of its own, so the mod needs no import, and the fields
 * belong to that one version. It may therefore use nothing but the JDK, and no lambda or nested class.
 *
 * <p>These are static calls and not {@code invokedynamic}, which old class files cannot hold, and which would link
 * each site on the game thread.
 */
@SuppressWarnings("DoNotCallSuggester") // Woven code is there to call them.
public final class Checkpoint {
    private static final MutableCallSite SITE = new MutableCallSite(MethodHandles.zero(boolean.class));
    private static final MethodHandle RELEASED = SITE.getTarget();

    private static volatile @Nullable Runnable check;
    private static volatile @Nullable Function<String, Error> refusal;

    private Checkpoint() {}

    /** Returns the site whose target switches {@link #pass} on, by being any other than it is now. */
    static MutableCallSite connect(Runnable whenOn, Function<String, Error> insteadOfExit) {
        check = whenOn;
        refusal = insteadOfExit;
        return SITE;
    }

    /** Compiles to nothing while it is off, and the JVM drops that compiled code when the site's target changes. */
    @SuppressWarnings("ReferenceEquality")
    public static void pass() {
        if (SITE.getTarget() != RELEASED) {
            Objects.requireNonNull(check).run();
        }
    }

    public static void exit(int status) {
        throw refuse("System.exit(", status);
    }

    public static void exit(Runtime runtime, int status) {
        throw refuse("Runtime.exit(", status);
    }

    public static void halt(Runtime runtime, int status) {
        throw refuse("Runtime.halt(", status);
    }

    private static Error refuse(String call, int status) {
        return Objects.requireNonNull(refusal).apply(call + status + ")");
    }
}
