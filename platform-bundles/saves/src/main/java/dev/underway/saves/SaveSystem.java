package dev.underway.saves;

import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.host.Platform;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Mismatch;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The {@link Saves} service. One thread does all work on the files, in the order in which it was asked for. */
@Component(immediate = true)
public final class SaveSystem implements Saves {
    /** Each holds a whole world. */
    private static final int MOST_WAITING = 8;

    private static final long NEVER = Long.MIN_VALUE;

    private final ExecutorService files = Executors.newSingleThreadExecutor(SaveSystem::fileThread);
    private final AtomicInteger waiting = new AtomicInteger();
    private final Platform platform;
    private final Log log;
    private final SaveFolder folder;
    private long autosavedAt = NEVER;

    @Activate
    public SaveSystem(@Reference Platform platform, @Reference Mod mod) {
        this.platform = platform;
        log = mod.log();
        folder = new SaveFolder(platform.home().resolve("saves"));
        mod.on(Loaded.class, event -> autosavedAt = NEVER);
    }

    /** What was taken is written before the game ends. */
    @Deactivate
    void finish() throws InterruptedException {
        files.shutdown();
        if (!files.awaitTermination(1, TimeUnit.MINUTES)) {
            log.warn("The last save was still being written after a minute. The one before it is unharmed.");
        }
    }

    @Override
    public CompletableFuture<SaveFile> write(String name) {
        Path file = folder.file(name, 0);
        // Taken and queued in one step, so that an older world never overwrites a newer one.
        return platform.call(() -> {
            if (waiting.get() >= MOST_WAITING) {
                throw new IllegalArgumentException(
                        MOST_WAITING + " saves are waiting to be written.\n  Save again when they are done.");
            }
            Data world = platform.save();
            waiting.incrementAndGet();
            return CompletableFuture.supplyAsync(() -> store(name, file, world), files);
        });
    }

    @Override
    public void autosave(String name, Ticks period) {
        long now = platform.now();
        if (autosavedAt == NEVER) {
            autosavedAt = now;
        } else if (now - autosavedAt >= Math.max(1, period.count()) && waiting.get() == 0) {
            autosavedAt = now;
            var unused = write(name).whenComplete((saved, failure) -> {
                if (failure != null) {
                    log.warn(String.valueOf(cause(failure).getMessage()));
                }
            });
        }
    }

    @Override
    public List<Mismatch> load(String name, int copy) {
        Data world = inTurn(() -> {
            requireKnown(name);
            try {
                return folder.read(name, copy).data();
            } catch (Unreadable unreadable) {
                throw new IllegalArgumentException("The save " + name + " was not loaded.\n  " + folder.file(name, copy)
                        + " " + unreadable.getMessage() + ".\n  " + offer(name, copy));
            }
        });
        return platform.load(world, entity -> null);
    }

    @Override
    public List<String> names() {
        return folder.names();
    }

    @Override
    public List<SaveFile> files(String name) {
        return inTurn(() -> folder.files(name));
    }

    @Override
    public void copy(String name, String to) {
        inTurn(() -> {
            requireKnown(name);
            try {
                byte[] bytes = folder.read(
                                name, lastGood(name, -1).map(SaveFile::copy).orElse(0))
                        .bytes();
                return folder.write(to, out -> out.write(bytes));
            } catch (Unreadable unreadable) {
                throw new IllegalArgumentException("The save " + name + " " + unreadable.getMessage() + ".");
            } catch (IOException failure) {
                throw new IllegalArgumentException(notWritten(to, folder.file(to, 0), failure), failure);
            }
        });
    }

    @Override
    public void delete(String name) {
        inTurn(() -> {
            requireKnown(name);
            try {
                folder.delete(name);
                return name;
            } catch (IOException failure) {
                throw new IllegalArgumentException(
                        "The save " + name + " could not be deleted (" + failure + ").\n  Check its permissions.",
                        failure);
            }
        });
    }

    @Override
    public byte[] toBytes(Data saveOrBlueprint) {
        try {
            return Envelope.seal(saveOrBlueprint).bytes();
        } catch (Unreadable unreadable) {
            throw refused(unreadable);
        }
    }

    @Override
    public Data fromBytes(byte[] bytes) {
        try {
            return Envelope.open(bytes).data();
        } catch (Unreadable unreadable) {
            throw refused(unreadable);
        }
    }

    private SaveFile store(String name, Path file, Data world) {
        try {
            byte[] bytes = Envelope.seal(world).bytes();
            return folder.write(name, out -> out.write(bytes));
        } catch (Unreadable unreadable) {
            throw new IllegalStateException("The save " + name + " was not written: the world "
                    + unreadable.getMessage() + ".\n  The earlier saves are unharmed.");
        } catch (IOException failure) {
            throw new IllegalStateException(notWritten(name, file, failure), failure);
        } finally {
            waiting.decrementAndGet();
        }
    }

    private void requireKnown(String name) {
        if (!folder.has(name)) {
            throw new IllegalArgumentException("There is no save named " + name + ".\n  " + Nearest.hint(name, names())
                    + "See which there are: save:list");
        }
    }

    private Optional<SaveFile> lastGood(String name, int apartFrom) {
        return folder.files(name).stream()
                .filter(file -> file.copy() != apartFrom && file.problem().isEmpty())
                .findFirst();
    }

    private String offer(String name, int apartFrom) {
        return lastGood(name, apartFrom)
                .map(good -> "The last good copy is from " + good.written().truncatedTo(ChronoUnit.SECONDS)
                        + ", at tick " + good.tick() + ". To load it: save:load '" + name + "' " + good.copy())
                .orElse("There is no good copy of it. Restore it from a backup, or load another: save:list");
    }

    private <T> T inTurn(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, files).join();
        } catch (CompletionException wrapped) {
            throw cause(wrapped) instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    private static Throwable cause(Throwable wrapped) {
        return Objects.requireNonNullElse(wrapped.getCause(), wrapped);
    }

    private static String notWritten(String name, Path file, IOException failure) {
        return "The save " + name + " was not written, and the earlier ones are unharmed.\n  " + file + ": " + failure
                + "\n  Check that the disk has room and that the folder may be written.";
    }

    private static IllegalArgumentException refused(Unreadable unreadable) {
        return new IllegalArgumentException("The save or blueprint " + unreadable.getMessage() + ".");
    }

    private static Thread fileThread(Runnable work) {
        Thread thread = new Thread(work, "underway-saves");
        thread.setDaemon(true);
        return thread;
    }
}
