package dev.underway.kernel.folder;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Wakes the watcher when a folder changes. It is used on Linux alone: on macOS the JDK's service polls more slowly than
 * the watcher does, and on Windows it keeps a watched folder's parent from being renamed.
 */
final class Signals implements AutoCloseable {
    private final @Nullable WatchService service = open();
    private boolean complete = service != null;

    /** Whether every folder sends signals. Changes on a network drive may still send none. */
    boolean complete() {
        return complete;
    }

    void watch(Path folder) {
        try {
            if (service != null) {
                folder.register(
                        service,
                        StandardWatchEventKinds.ENTRY_CREATE,
                        StandardWatchEventKinds.ENTRY_DELETE,
                        StandardWatchEventKinds.ENTRY_MODIFY);
            }
        } catch (NoSuchFileException gone) {
            // Its parent signals its return.
        } catch (IOException pastTheSystemsLimit) {
            complete = false;
        }
    }

    void await(long millis) throws InterruptedException {
        if (service == null) {
            Thread.sleep(millis);
            return;
        }
        for (WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS); key != null; key = service.poll()) {
            key.pollEvents();
            key.reset();
        }
    }

    @Override
    public void close() throws IOException {
        if (service != null) {
            service.close();
        }
    }

    private static @Nullable WatchService open() {
        try {
            return "Linux".equals(System.getProperty("os.name"))
                    ? FileSystems.getDefault().newWatchService()
                    : null;
        } catch (IOException pastTheSystemsLimit) {
            return null;
        }
    }
}
