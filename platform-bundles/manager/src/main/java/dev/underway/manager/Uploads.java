package dev.underway.manager;

import com.fasterxml.jackson.databind.JsonNode;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Installs the files that were dropped on the page, in one transaction. They come in one body, one after another. */
final class Uploads {
    private static final int MAX_FILES = 50;
    private static final long MAX_BYTES = 1L << 30;
    private static final int LONGEST_NAME = 100;

    private final Mods mods;
    private final Path folder;

    Uploads(Mods mods, Path folder) {
        this.mods = mods;
        this.folder = folder;
    }

    /** @param listed the {@code name} and {@code size} of each file */
    synchronized Told install(JsonNode listed, InputStream body) {
        long total = 0;
        for (JsonNode file : listed) {
            total += Math.min(MAX_BYTES + 1, Math.max(0, file.path("size").asLong()));
        }
        if (listed.isEmpty() || listed.size() > MAX_FILES || total > MAX_BYTES) {
            throw new IllegalArgumentException("Nothing was installed. The page takes from 1 to " + MAX_FILES
                    + " files at once, of 1 GB together. Put more into the mods folder.");
        }
        try {
            List<Path> files = new ArrayList<>();
            for (JsonNode file : listed) {
                Path path = folder.resolve(
                        files.size() + "/" + safe(file.path("name").asText()));
                receive(body, file.path("size").asLong(), path);
                files.add(path);
            }
            return Told.of(mods.apply(Change.install(files).by(Manager.WHO)));
        } catch (IOException failure) {
            return new Told(false, "Nothing was installed.\n  The upload failed: " + failure.getMessage());
        } finally {
            clear();
        }
    }

    /** The name is only for messages, and so can lose whatever a file system might act on. */
    private static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._+()-]", "_");
        plain = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
        return plain.matches("(?i)|\\..*|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + plain : plain;
    }

    private static void receive(InputStream body, long size, Path path) throws IOException {
        Files.createDirectories(path.resolveSibling(""));
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(path)) {
            long left = size;
            while (left > 0) {
                int count = body.read(buffer, 0, (int) Math.min(buffer.length, left));
                if (count < 0) {
                    throw new IOException(path.getFileName() + " was cut short. Drop it again.");
                }
                out.write(buffer, 0, count);
                left -= count;
            }
        }
    }

    /** Also takes what a crash has left. */
    private void clear() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException neverMade) {
            // The next upload tries again.
        }
    }
}
