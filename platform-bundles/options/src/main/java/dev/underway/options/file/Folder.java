package dev.underway.options.file;

import dev.underway.api.Log;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** The options files of a home, and the one thread that watches and writes them. Any thread. */
public final class Folder implements AutoCloseable {
    private static final long LOOK_MILLIS = 150;
    private static final int LOOKS_BETWEEN_RETRIES = 30;

    private final Path home;
    private final Runnable onNews;
    private final Map<String, OptionFile> files = new ConcurrentHashMap<>();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread made = new Thread(work, "underway-options");
        made.setDaemon(true);
        return made;
    });
    private long looks;

    /** The thread starts here: one that a mod's thread started would keep that mod in memory. */
    public Folder(Path home, Runnable onNews) {
        this.home = home;
        this.onNews = onNews;
        var unused = thread.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Reads {@code config/PATH.yaml} on the calling thread. */
    public OptionFile open(String path, Log log) {
        OptionFile file = files.computeIfAbsent(path, unused -> new OptionFile(new Disk(home, path, log), this::wake));
        if (file.sync(true)) {
            onNews.run();
        }
        return file;
    }

    /** Reads and writes every file in use, on the calling thread. */
    public void settle() {
        files.values().stream().filter(OptionFile::wanted).forEach(file -> file.sync(false));
    }

    @Override
    public void close() {
        thread.shutdown();
        settle();
    }

    private void wake() {
        if (woken.compareAndSet(false, true)) {
            try {
                thread.execute(() -> {
                    woken.set(false);
                    sync(OptionFile::hasWork);
                });
            } catch (RejectedExecutionException closing) {
                woken.set(false);
            }
        }
    }

    private void look() {
        boolean retry = ++looks % LOOKS_BETWEEN_RETRIES == 0;
        sync(file -> file.wanted() && (file.disk().edited() || (retry && file.saving())));
    }

    private void sync(Predicate<OptionFile> due) {
        boolean news = false;
        for (OptionFile file : files.values()) {
            news |= due.test(file) && file.sync(false);
        }
        if (news) {
            onNews.run();
        }
    }
}
