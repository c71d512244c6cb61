package dev.underway.kernel.swap;

import dev.underway.kernel.felix.FreshThreads;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.InstalledFile;
import dev.underway.kernel.store.JarStore;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The current standing of the mods, kept in step with its file. Written by the worker; read by any thread. */
public final class Ledger {
    private final InstalledFile file;

    private final JarStore store;
    private final FreshThreads threads;
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private volatile Standing standing;
    private Installed onDisk;
    private @Nullable Standing own;
    private boolean lending;
    private boolean turnedDown;

    public Ledger(InstalledFile file, Installed onDisk, JarStore store, FreshThreads threads) {
        this.file = file;
        this.store = store;
        this.threads = threads;
        this.onDisk = onDisk;
        this.standing = new Standing(onDisk, Map.of());
    }

    public Standing standing() {
        return standing;
    }

    /** Begins to write the set beside the current one, while its mods are staged. Throws {@link Refusal}. */
    void prepare(Installed wanted) {

        if (lending || wanted.sameAs(standing.installed())) {
            return;
        }
        if (own != null) {
            turnedDown = true;
            throw new Refusal(
                    "",
                    Problem.failed(
                            "The game is running a server's mods in place of its own.", "Leave the server first."));
        }
        writing = CompletableFuture.runAsync(() -> file.prepare(wanted), work -> threads.start("ledger", work));
    }

    /** Throws {@link Refusal} if the set could not be kept for a restart. */
    void awaitPrepared() {
        try {
            writing.join();
        } catch (CompletionException failure) {
            throw Refusal.of(Objects.requireNonNull(failure.getCause()));
        }
    }

    /** For a change that was refused. */
    void dropPrepared() {
        writing.exceptionally(ofNoAccount -> null).join();
        writing = CompletableFuture.completedFuture(null);
    }

    /** Makes the prepared set the current one, and says so if a restart would not find it. */
    Optional<String> publish(Standing next) {
        own = lending && own == null ? standing : own;
        boolean changed = own == null && !next.installed().sameAs(standing.installed());
        standing = next;
        try {
            if (changed) {
                store.sync();
                file.publish();
                onDisk = next.installed();
            }
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of("The change could not be recorded (" + failure + "), so a restart will undo it.");
        }
    }

    /** Runs a change that is not recorded. After the first that is done, no other kind can change what is installed. */
    public <T> T lend(Supplier<T> change) {
        lending = true;
        try {
            return change.get();
        } finally {
            lending = false;
        }
    }

    /** The user's own mods, while others run in their place. */
    public Optional<Standing> own() {
        return Optional.ofNullable(own);
    }

    /** Records changes again, and says whether one was turned down meanwhile. */
    public boolean reclaim() {
        boolean any = turnedDown;
        own = null;
        turnedDown = false;
        return any;
    }

    void note(Map<String, Problem> problems) {
        standing = standing.with(problems);
    }

    /** The stored jars that this run or a restart can ask for. */
    public Set<String> hashes() {
        Set<String> hashes = standing.installed().hashes();
        hashes.addAll(onDisk.hashes());
        return hashes;
    }
}
