package dev.underway.kernel.folder;

import dev.underway.api.Log;
import dev.underway.kernel.archive.FileNames;
import dev.underway.kernel.archive.ZipTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/** Watches the mods folders on a thread of its own, and speaks up when a burst of changes is over. */
public final class Watcher implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final long BACKSTOP_MILLIS = 1_000;
    private static final int IDLE_FOR_EACH_BUSY = 50;

    private final List<Path> folders;
    private final BiConsumer<Survey, Set<Path>> listener;
    private final Thread thread;

    /** The listener gets the last survey, and the items in it that are still changing. */
    public Watcher(List<Path> folders, Survey first, Log log, BiConsumer<Survey, Set<Path>> listener) {
        this.folders = folders;
        this.listener = listener;
        this.thread = new Thread(() -> watch(first, log), "underway-watcher");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(Survey first, Log log) {
        Settling settling =
                new Settling(first, item -> FileNames.isArchive(item.toString()) && ZipTree.isUnfinished(item));
        try (Signals signals = new Signals()) {
            while (!Thread.currentThread().isInterrupted()) {
                long start = millis();
                Survey survey = Survey.of(folders, signals::watch);
                long busy = millis() - start;
                if (settling.observe(survey, millis())) {
                    listener.accept(survey, settling.unsettled());
                }
                if (settling.waiting()) {
                    Thread.sleep(Math.max(Settling.AFTER_SAVE, busy));
                } else {
                    signals.await(Math.max(
                            signals.complete() ? BACKSTOP_MILLIS : POLL_MILLIS,
                            Math.min(5_000, busy * IDLE_FOR_EACH_BUSY)));
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException failure) {
            log.error("The mods folders are no longer watched. Apply them with mod:rescan.", failure);
        }
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
