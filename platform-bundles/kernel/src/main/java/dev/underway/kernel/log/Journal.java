package dev.underway.kernel.log;

import dev.underway.api.Log;
import dev.underway.api.mods.LogLine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the log on a thread of its own, so that no hook waits for the disk. It keeps text only, never an exception. */
public final class Journal implements AutoCloseable {
    private static final int MAX_QUEUED = 10_000;
    private static final int MAX_LENGTH = 32_000;
    private static final long MAX_FILE_BYTES = 10L << 20;

    /** How much a line matters. Debug lines go to the file alone. */
    public enum Level {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    private record Line(Instant time, Level level, String mod, String message, String detail) {}

    private final BlockingQueue<Optional<Line>> queue = new ArrayBlockingQueue<>(MAX_QUEUED);
    private final AtomicLong dropped = new AtomicLong();
    private final Recent recent = new Recent();
    private final Path file;
    private final Consumer<String> console;
    private final Thread writer = new Thread(this::writeUntilClosed, "underway-log");

    public Journal(Path folder, Consumer<String> console) {
        this.file = folder.resolve("underway.log");
        this.console = console;
        writer.setDaemon(true);
        writer.start();
    }

    public void write(Level level, String mod, String message) {
        write(level, mod, message, "");
    }

    /** The detail, such as a stack trace, goes to the file alone. */
    public void write(Level level, String mod, String message, String detail) {
        if (!queue.offer(Optional.of(new Line(Instant.now(), level, mod, cut(message), cut(detail))))) {
            dropped.incrementAndGet();
        }
    }

    public List<LogLine> recent() {
        return recent.all();
    }

    public Log of(String mod) {
        return new ModLog(this, mod);
    }

    @Override
    public void close() {
        try {
            if (queue.offer(Optional.empty(), 5, TimeUnit.SECONDS)) {
                writer.join(5_000);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void writeUntilClosed() {
        List<Optional<Line>> batch = new ArrayList<>();
        while (!batch.contains(Optional.<Line>empty())) {
            batch.clear();
            try {
                batch.add(queue.take());
            } catch (InterruptedException interrupted) {
                return;
            }
            queue.drainTo(batch);
            StringBuilder text = new StringBuilder();
            batch.forEach(line -> line.ifPresent(present -> format(present, text)));
            long lost = dropped.getAndSet(0);
            if (lost > 0) {
                String message = lost + " lines were dropped, because they came faster than they could be written.";
                format(new Line(Instant.now(), Level.WARN, "underway", message, ""), text);
            }
            append(text.toString());
        }
    }

    private void format(Line line, StringBuilder text) {
        String head = line.level() + " [" + line.mod() + "] " + inert(line.message());
        if (line.level() != Level.DEBUG) {
            console.accept(head);
            recent.add(line.time(), line.level(), line.mod(), inert(line.message()));
        }
        text.append(line.time()).append(' ').append(head);
        text.append(line.detail().isEmpty() ? "" : inert("\n" + line.detail().strip()));
        text.append('\n');
    }

    private void append(String text) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            if (Files.exists(file) && Files.size(file) > MAX_FILE_BYTES) {
                Files.move(file, file.resolveSibling("underway.1.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException failure) {
            console.accept("WARN [underway] " + file + " cannot be written: " + failure);
        }
    }

    /** Indents later lines and spells out control characters, so that a mod's text cannot pass for another's line. */
    private static String inert(String text) {
        return Faults.printable(text.replace("\r\n", "\n")).replace("\n", "\n  ");
    }

    private static String cut(@Nullable String text) {
        String whole = String.valueOf(text);
        return whole.length() <= MAX_LENGTH ? whole : whole.substring(0, MAX_LENGTH) + " [cut]";
    }
}
