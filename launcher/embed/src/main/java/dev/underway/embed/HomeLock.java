package dev.underway.embed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a home folder to one platform at a time, in this process or any other. */
final class HomeLock implements AutoCloseable {
    private final FileChannel withinProcess;
    private final FileChannel acrossProcesses;

    private HomeLock(FileChannel withinProcess, FileChannel acrossProcesses) {
        this.withinProcess = withinProcess;
        this.acrossProcesses = acrossProcesses;
    }

    static HomeLock take(Path home) {
        try {
            Path store = Files.createDirectories(home.resolve("store"));
            // On POSIX, closing any channel to a file frees the whole process's lock on it. A second platform in
            // this process is turned away at the first file, and so never opens the one that other processes test.
            FileChannel first = lock(home, store.resolve("jvm.lock"));
            try {
                return new HomeLock(first, lock(home, store.resolve("process.lock")));
            } catch (IOException | RuntimeException failure) {
                first.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new IllegalStateException(
                    "The home folder " + home + " cannot be used.\n  " + failure
                            + "\n  Choose a folder that you may write to.",
                    failure);
        }
    }

    private static FileChannel lock(Path home, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            // Reported below, in the same words as another process.
        } finally {
            if (!held) {
                channel.close();
            }
        }
        if (!held) {
            throw new IllegalStateException("The home folder " + home + " is in use by another running game.\n"
                    + "  Stop that one, or choose another home folder.");
        }
        return channel;
    }

    @Override
    public void close() {
        try (withinProcess) {
            acrossProcesses.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
