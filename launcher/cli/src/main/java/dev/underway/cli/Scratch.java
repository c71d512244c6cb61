package dev.underway.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A temporary folder. It goes when it is closed, or when a signal ends the process. */
final class Scratch implements AutoCloseable {
    /** What belongs to one run: the locks, Felix's cache, the notes of a crash, and its place in a fleet. */
    private static final Pattern OF_ONE_RUN =
            Pattern.compile("config/fleet|store/(fleet|felix|.*\\.lock|held\\.txt|loading\\.txt)");

    private final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("underway").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "underway-scratch"));
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Copies all of a home but its mods folder and logs. Links become copies, so that no write reaches the original. */
    Path copyHome(Path home, String name) throws IOException {
        Path copy = resolve(name);
        delete(copy);
        Files.createDirectories(copy);
        for (String part : List.of("store", "profiles", "config", "saves")) {
            if (Files.isDirectory(home.resolve(part))) {
                Files.walkFileTree(
                        home.resolve(part),
                        Set.of(FileVisitOption.FOLLOW_LINKS),
                        Integer.MAX_VALUE,
                        new Copier(home, copy));
            }
        }
        return copy;
    }

    @Override
    public void close() {
        delete(folder);
    }

    /** Deletes what it can, and follows no link. */
    static void delete(Path tree) {
        try (Stream<Path> files = Files.walk(tree)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException goneAlready) {
            // Nothing depends on it.
        }
    }

    private static final class Copier extends SimpleFileVisitor<Path> {
        private final Path from;
        private final Path to;

        Copier(Path from, Path to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
            if (isOfOneRun(folder)) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(to.resolve(from.relativize(folder)));
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            if (attributes.isRegularFile() && !isOfOneRun(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    Files.copy(in, to.resolve(from.relativize(file)));
                } catch (NoSuchFileException gone) {
                    return visitFileFailed(file, gone);
                }
            }
            return FileVisitResult.CONTINUE;
        }

        /** A running game deletes its drafts meanwhile. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            return failure instanceof NoSuchFileException
                    ? FileVisitResult.CONTINUE
                    : super.visitFileFailed(file, failure);
        }

        private boolean isOfOneRun(Path file) {
            return OF_ONE_RUN
                    .matcher(from.relativize(file).toString().replace('\\', '/'))
                    .matches();
        }
    }
}
