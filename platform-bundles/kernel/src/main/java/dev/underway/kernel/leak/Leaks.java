package dev.underway.kernel.leak;

import dev.underway.api.mods.Leak;
import dev.underway.kernel.felix.FreshThreads;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.spi.Vitals;
import dev.underway.kernel.version.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches the class loaders of retired versions, and looks for what keeps one alive. Any thread. */
public final class Leaks {
    private static final int COLLECTIONS = 5;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    private record Watched(Owner owner, Set<String> packages, Marker loader) {}

    private final Versions versions;
    private final HeapDump dump;
    private final Journal journal;
    private final FreshThreads threads;
    private final List<Watched> watched = new ArrayList<>();
    private volatile Set<Marker> confirmed = Set.of();

    /** The folder holds a heap dump while one is read. */
    public Leaks(Versions versions, Path folder, Journal journal, FreshThreads threads) {
        this.threads = threads;
        this.versions = versions;
        this.dump = new HeapDump(folder);
        this.journal = journal;
    }

    public synchronized void watch(Owner owner, Set<String> packages, @Nullable ClassLoader loader) {
        if (loader != null
                && remaining().stream().noneMatch(known -> known.loader().refersTo(loader))) {
            watched.add(new Watched(owner, packages, new Marker(owner.toString(), loader)));
        }
    }

    public List<Vitals.Retired> retired() {
        return remaining().stream()
                .map(each -> new Vitals.Retired(each.owner().id(), confirmed.contains(each.loader())))
                .toList();
    }

    public List<Leak> find() {
        // More than once, because a thread that is just ending, or a cleaner, lets go only after a collection.
        for (int attempt = 0; attempt < COLLECTIONS && !remaining().isEmpty(); attempt++) {
            LockSupport.parkNanos(attempt * PAUSE_NANOS);
            System.gc();
        }
        confirmed = remaining().stream().map(Watched::loader).collect(Collectors.toSet());
        if (remaining().isEmpty()) {
            return List.of();
        }
        // On a thread of its own, which takes the reader's thread-locals with it.
        return CompletableFuture.supplyAsync(this::explain, work -> threads.start("leak search", work))
                .join();
    }

    private List<Leak> explain() {
        List<Watched> leaks = remaining();
        List<Marker> live = versions.live().values().stream()
                .map(version -> new Marker(version.toString(), Wiring.loaderOf(version.bundle())))
                .toList();
        try {
            return named(
                    leaks,
                    dump.holders(leaks.stream().map(Watched::loader).toList(), live),
                    "something that a heap dump does not show, such as a ClassValue or native code");
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError failure) {
            journal.write(Journal.Level.DEBUG, "underway", "The heap was not searched.", Faults.trace(failure));
            return named(leaks, Map.of(), "something unknown, since a heap dump failed: " + Faults.summary(failure));
        }
    }

    private synchronized List<Watched> remaining() {
        watched.removeIf(known -> known.loader().refersTo(null));
        return List.copyOf(watched);
    }

    /** The dump has a collection of its own, which works where the game has turned System.gc() off. */
    private static List<Leak> named(List<Watched> leaks, Map<Marker, String> holders, String otherwise) {
        return leaks.stream()
                .filter(leak -> !leak.loader().refersTo(null))
                .map(leak -> new Leak(
                        leak.owner().id(),
                        leak.owner().version(),
                        holders.containsKey(leak.loader()) ? holders.get(leak.loader()) : threadsIn(leak, otherwise)))
                .toList();
    }

    /** A thread in a static method holds its class through no reference. Stacks show only names, so this is a guess. */
    private static String threadsIn(Watched leak, String otherwise) {
        String threads = Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Arrays.stream(thread.getValue())
                        .map(frame -> frame.getClassName().replaceFirst("\\.[^.]*$", ""))
                        .anyMatch(leak.packages()::contains))
                .map(thread -> "the thread '" + Faults.printable(thread.getKey().getName()) + "'")
                .sorted()
                .collect(Collectors.joining("; "));
        return threads.isEmpty() ? otherwise : "probably " + threads;
    }
}
