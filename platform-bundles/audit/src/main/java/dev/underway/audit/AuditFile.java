package dev.underway.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Only ever grows. A full file is put aside under its time, and never deleted. It is not held open, so it can be moved. */
record AuditFile(Path folder, long fullAt) {
    void append(String line) {
        Path file = folder.resolve("audit.log");
        try {
            Files.createDirectories(folder);
            if (file.toFile().length() >= fullAt) {
                Files.move(
                        file, folder.resolve("audit-" + Instant.now().toString().replace(":", "") + ".log"));
            }
            try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
                out.seek(Math.max(0, out.length() - 1));
                boolean cutShort = out.length() > 0 && out.read() != '\n';
                out.write(((cutShort ? "\n" : "") + line + "\n").getBytes(UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(file + " could not be written", failure);
        }
    }
}
