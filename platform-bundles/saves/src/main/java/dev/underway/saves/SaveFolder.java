package dev.underway.saves;

import dev.underway.api.save.SaveFile;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.PortableName;
import dev.underway.shared.file.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of the saves: {@code NAME.save}, and {@code NAME.save.1} and up for its earlier copies. One thread. */
final class SaveFolder {
    static final int COPIES = 3;

    private static final Pattern FILE = Pattern.compile("([^.].*)\\.save(\\.[1-" + COPIES + "])?");

    private final Path folder;

    SaveFolder(Path folder) {
        this.folder = folder;
    }

    /** Any thread. */
    List<String> names() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .map(FILE::matcher)
                .filter(Matcher::matches)
                .map(file -> PortableName.decode(file.group(1)))
                .filter(name -> PortableName.encode(name).isPresent())
                .distinct()
                .filter(this::has)
                .sorted()
                .toList();
    }

    boolean has(String name) {
        return copiesOf(name).findAny().isPresent();
    }

    List<SaveFile> files(String name) {
        return copiesOf(name).mapToObj(copy -> describe(name, copy)).toList();
    }

    Envelope read(String name, int copy) throws Unreadable {
        Path file = file(name, copy);
        try {
            if (!Files.isRegularFile(file)) {
                throw new Unreadable(Files.exists(file) ? "is not an ordinary file" : "is not there");
            } else if (Files.size(file) > Envelope.MAX_BYTES) {
                throw new Unreadable(Envelope.TOO_LARGE);
            }
            return Envelope.open(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new Unreadable("cannot be read (" + failure + ")");
        }
    }

    /**
     * All that needs room on the disk is done first, beside the files, and the rest is renames. The latest file is never
     * out of its place, so a kill at any point leaves it or the new one there.
     */
    SaveFile write(String name, Source bytes) throws IOException {
        Path latest = file(name, 0);
        Path next = folder.resolve(".next.tmp");
        Path kept = folder.resolve(".kept.tmp");
        try {
            Files.createDirectories(folder);
            // A killed process may have left them, and one is a link to a save.
            Files.deleteIfExists(next);
            Files.deleteIfExists(kept);
            AtomicFiles.writeDurably(next, bytes);
            if (Files.isRegularFile(latest)) {
                duplicate(latest, kept);
                boolean good = describe(name, 0).problem().isEmpty();
                AtomicFiles.replace(kept, good ? vacated(name, 1) : aside(latest));
            }
            AtomicFiles.replace(next, latest);
        } finally {
            AtomicFiles.discard(next);
            AtomicFiles.discard(kept);
        }
        return describe(name, 0);
    }

    /** The oldest goes first, so that a delete that is cut short leaves the latest. */
    void delete(String name) throws IOException {
        for (int copy = COPIES; copy >= 0; copy--) {
            Files.deleteIfExists(file(name, copy));
        }
    }

    /** Any thread. */
    Path file(String name, int copy) {
        String stem = PortableName.encode(Normalizer.normalize(name, Normalizer.Form.NFC))
                .orElseThrow(() -> new IllegalArgumentException("'" + name.replaceAll("\\p{Cc}", "?")
                        + "' cannot be the name of a save.\n  " + PortableName.RULE));
        return folder.resolve(stem + ".save" + (copy == 0 ? "" : "." + copy));
    }

    private IntStream copiesOf(String name) {
        return IntStream.rangeClosed(0, COPIES).filter(copy -> Files.exists(file(name, copy)));
    }

    private SaveFile describe(String name, int copy) {
        Path file = file(name, copy);
        Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
        try {
            Envelope envelope = read(name, copy);
            return new SaveFile(name, copy, written, envelope.tick(), envelope.mods(), Optional.empty());
        } catch (Unreadable unreadable) {
            return new SaveFile(
                    name, copy, written, 0, Map.of(), Optional.of(file + " " + unreadable.getMessage() + "."));
        }
    }

    /** Moves the copies up to the first gap one place back. */
    private Path vacated(String name, int copy) throws IOException {
        Path file = file(name, copy);
        if (copy < COPIES && Files.exists(file)) {
            AtomicFiles.replace(file, vacated(name, copy + 1));
        }
        return file;
    }

    /** A file that cannot be read pushes no good copy out, and is kept for a repair or a later release. */
    private static Path aside(Path file) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(file.getFileName() + ".unreadable-" + number))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
    }

    private static void duplicate(Path file, Path to) throws IOException {
        try {
            Files.createLink(to, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            AtomicFiles.writeDurably(to, out -> Files.copy(file, out));
            Files.setLastModifiedTime(to, Files.getLastModifiedTime(file));
        }
    }
}
