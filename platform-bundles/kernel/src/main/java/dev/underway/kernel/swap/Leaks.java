package dev.underway.kernel.swap;

import dev.underway.api.mods.Leak;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.log.Faults;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches the class loaders of retired versions, and looks for what keeps one alive. Any thread. */
final class Leaks {
    private static final int COLLECTIONS = 5;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    private record Watched(Owner owner, Set<String> packages, WeakReference<ClassLoader> loader) {}

    private final List<Watched> watched = new ArrayList<>();

    synchronized void watch(Owner owner, Set<String> packages, @Nullable ClassLoader loader) {
        if (loader != null
                && remaining().stream().noneMatch(known -> known.loader().refersTo(loader))) {
            watched.add(new Watched(owner, packages, new WeakReference<>(loader)));
        }
    }

    List<Leak> find() {
        // More than once, because a thread that is just ending, or a cleaner, lets go only after a collection.
        for (int attempt = 0; attempt < COLLECTIONS && !remaining().isEmpty(); attempt++) {
            LockSupport.parkNanos(attempt * PAUSE_NANOS);
            System.gc();
        }
        Map<Thread, StackTraceElement[]> threads = Thread.getAllStackTraces();
        return remaining().stream()
                .map(leak -> new Leak(leak.owner().id(), leak.owner().version(), holder(leak, threads)))
                .toList();
    }

    private synchronized List<Watched> remaining() {
        watched.removeIf(known -> known.loader().refersTo(null));
        return List.copyOf(watched);
    }

    private static String holder(Watched leak, Map<Thread, StackTraceElement[]> threads) {
        List<String> holders = new ArrayList<>();
        threads.forEach((thread, stack) -> {
            if (holds(leak, thread, stack) && !thread.equals(Thread.currentThread())) {
                holders.add("the thread '" + Faults.printable(thread.getName()) + "'" + Faults.place(thread));
            }
        });
        Collections.sort(holders);
        return holders.isEmpty()
                ? "a reference from outside the mod, such as a static field or a thread-local; a heap dump shows which"
                : String.join(", ", holders);
    }

    private static boolean holds(Watched leak, Thread thread, StackTraceElement[] stack) {
        return Stream.of(thread.getClass().getClassLoader(), thread.getContextClassLoader())
                        .anyMatch(loader -> loader != null && leak.loader().refersTo(loader))
                || Arrays.stream(stack)
                        .map(frame -> frame.getClassName().replaceFirst("\\.[^.]*$", ""))
                        .anyMatch(leak.packages()::contains);
    }
}
