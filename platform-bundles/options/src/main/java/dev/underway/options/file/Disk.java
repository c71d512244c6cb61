package dev.underway.options.file;

import dev.underway.api.Log;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.text.Decoded;
import dev.underway.shared.yaml.Document;
import dev.underway.shared.yaml.Setting;
import dev.underway.shared.yaml.Unreadable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;

/** The bytes of one options file and of its last good copy. Callers hold this object's lock. */
final class Disk {
    private final String name;
    private final Path file;
    private final Path copy;
    private final Log log;
    private List<Object> read = List.of();
    private List<Object> seen = List.of();
    private boolean windowsLines;
    private Document kept = Document.NONE;

    Disk(Path home, String path, Log log) {
        this.name = "config/" + path + ".yaml";
        this.file = home.resolve(name);
        this.copy = home.resolve("store/options/" + path + ".yaml");
        this.log = log;
    }

    String name() {
        return name;
    }

    Document lastGood() {
        try {
            kept = Document.of(Document.bytesOf(copy));
        } catch (IOException | Unreadable none) {
            kept = Document.NONE;
        }
        return kept;
    }

    /** Whether the file has changed, and has then stood still since the last look. */
    synchronized boolean edited() {
        List<Object> before = seen;
        seen = stamp();
        return seen.equals(before) && !seen.equals(read);
    }

    /** @param repair whether a file that a crash has emptied may be set aside for the last good copy */
    Document read(boolean repair) throws Unreadable {
        List<Object> before = read;
        read = stamp();
        try {
            byte[] bytes = Document.bytesOf(file);
            if (bytes.length == 0
                    || (bytes.length <= Document.MAX_BYTES
                            && Decoded.of(bytes).text().indexOf(0) >= 0)
                    || allZero(bytes)) {
                return restore(repair, bytes.length == 0 ? "It is empty" : "It holds zero bytes in place of text");
            }
            windowsLines = new String(bytes, StandardCharsets.ISO_8859_1).contains("\r\n");
            Document document = Document.of(bytes);
            int guessedAt = Decoded.of(bytes).guessedAt();
            if (guessedAt > 0 && !read.equals(before)) {
                log.warn(name + ":" + guessedAt
                        + ": This is not UTF-8, so it is read as Windows-1252. Save it as UTF-8.");
            }
            return document;
        } catch (NoSuchFileException deleted) {
            return Document.NONE;
        } catch (IOException failure) {
            throw new Unreadable(0, "It cannot be read (" + failure.getMessage() + "). Check its permissions.");
        }
    }

    void write(Document document) throws Unreadable {
        try {
            // Through a link, so that a file which is kept elsewhere stays so.
            AtomicFiles.write(
                    Files.exists(file) ? file.toRealPath() : file,
                    windowsLines ? document.text().replace("\n", "\r\n") : document.text());
        } catch (IOException failure) {
            throw new Unreadable(
                    0,
                    "It cannot be written (" + failure.getMessage() + "). Free some space, or check its permissions.");
        }
    }

    /** Writes the last good copy: the player's text with the values that are in use. */
    void keep(Document base, List<Setting> settings) {
        try {
            Document next = base.with(settings);
            if (!next.text().equals(kept.text())) {
                AtomicFiles.write(copy, next.text());
                kept = next;
            }
        } catch (IOException | Unreadable failure) {
            log.debug("No copy of " + name + " was kept: " + failure);
        }
    }

    private Document restore(boolean repair, String cause) throws IOException, Unreadable {
        if (!repair) {
            throw new Unreadable(0, cause + ". Write the options again, or delete it to get the defaults.");
        }
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        // The same damage again needs no second copy.
        for (int number = 2; Files.exists(aside) && Files.mismatch(aside, file) >= 0; number++) {
            aside = file.resolveSibling(file.getFileName() + ".damaged-" + number);
        }
        AtomicFiles.write(aside, out -> Files.copy(file, out));
        if (kept.text().isEmpty()) {
            Files.delete(file);
        } else {
            write(kept);
        }
        log.warn(name + ": " + cause + ", as after a power cut. It is kept as " + aside.getFileName() + ", and "
                + (kept.text().isEmpty() ? "the defaults are" : "the last good copy is") + " in use.");
        return kept;
    }

    private static boolean allZero(byte[] bytes) {
        return Arrays.equals(bytes, new byte[bytes.length]);
    }

    private List<Object> stamp() {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey()));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
