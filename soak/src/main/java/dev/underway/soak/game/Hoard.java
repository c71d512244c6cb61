package dev.underway.soak.game;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** A leak on purpose, to show that the check for it can fail. */
final class Hoard {
    private final List<Object> kept = new ArrayList<>();

    void take(Check kind, Optional<Object> objectOfAMod, Path home) throws IOException {
        switch (kind) {
            case LOADERS -> objectOfAMod.ifPresent(kept::add);
            case THREADS -> {
                Thread thread = new Thread(new Semaphore(0)::acquireUninterruptibly, "hoard");
                thread.setDaemon(true);
                thread.start();
            }
            case HANDLES -> kept.add(FileChannel.open(Path.of(System.getProperty("java.home"), "release")));
            case MEMORY -> kept.add(new byte[512 << 10]);
            case DISK -> Files.createTempFile(home.resolve("store"), "hoard", ".tmp");
            default -> throw new IllegalArgumentException(kind + " cannot pile up.");
        }
    }
}
