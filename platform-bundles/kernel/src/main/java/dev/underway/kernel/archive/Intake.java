package dev.underway.kernel.archive;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.JarStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Puts the mods of one file or folder into the store. The user's files are read and let go. No mod code runs. */
public final class Intake {
    private final JarStore store;
    private final Limits limits = new Limits();
    private final Download found =
            new Download(new ArrayList<>(), new HashMap<>(), new ArrayList<>(), new ArrayList<>());

    private interface Reading {
        void run() throws IOException;
    }

    /** A file or folder, for messages: its name, and its path through any archives. */
    private record Where(String name, String place) {
        Where inside(String path) {
            String inner = Faults.printable(path.replaceFirst("/$", ""));
            return inner.isEmpty() ? this : new Where(inner.replaceFirst("(?s).*/", ""), place + "/" + inner);
        }
    }

    private Intake(JarStore store) {
        this.store = store;
    }

    /** Never throws: the result has at least one mod or one refusal. */
    public static Download read(JarStore store, Path path) {
        Intake intake = new Intake(store);
        Path absolute = path.toAbsolutePath().normalize();
        Where where = new Where(Faults.printable(FileNames.of(absolute)), Faults.printable(absolute.toString()));
        intake.attempt(where, () -> intake.readPath(path, where));
        return intake.found;
    }

    private void readPath(Path path, Where where) throws IOException {
        if (Files.isDirectory(path)) {
            search(FolderTree.of(path, limits, folder -> {}), where, 0);
        } else if (!Files.exists(path)) {
            throw new Flaw("does not exist", "Check the path. Put it in quotes if it has spaces.");
        } else if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new Flaw("cannot be read", "Check that it is an ordinary file that you may read.");
        } else if (where.name().equalsIgnoreCase(Declaration.FILE)
                || where.name().endsWith(".java")) {
            throw new Flaw("is only a part of a mod", "Use the whole folder, with its mod.json and src.");
        } else {
            readArchive(FolderTree.file(path), where, 1);
        }
    }

    private void readArchive(Tree.File file, Where where, int depth) throws IOException {
        if (file.size() > Limits.MAX_FILE_BYTES) {
            throw new Flaw(
                    "is larger than " + (Limits.MAX_FILE_BYTES >> 30) + " GB",
                    "Its author must split it into smaller mods.");
        } else if (depth > Limits.MAX_ARCHIVE_DEPTH) {
            throw new Flaw(
                    "is an archive nested more than " + Limits.MAX_ARCHIVE_DEPTH + " deep", "Unpack the outer ones.");
        }
        try (JarStore.Incoming copy = store.receive(out -> {
            try (InputStream in = file.opener().open()) {
                in.transferTo(out);
            }
        })) {
            try (ZipFile zip = ZipTree.open(copy.file())) {
                Tree tree = ZipTree.of(zip, limits);
                Tree.File manifest = tree.files().get(JarFile.MANIFEST_NAME);
                if (manifest == null || zip.getEntry(JarFile.MANIFEST_NAME) == null || !ModRoots.isOfBundle(manifest)) {
                    search(tree, where, depth);
                    return;
                }
            } catch (ZipException | java.io.EOFException | IllegalArgumentException failure) {
                throw ZipTree.unreadable(copy.file(), failure);
            }
            keep(copy, where, List.of());
        }
    }

    private void search(Tree tree, Where where, int depth) throws IOException {
        List<String> roots = ModRoots.in(tree);
        List<String> archives = ModRoots.archivesBeside(roots, tree);
        if (roots.isEmpty() && archives.isEmpty()) {
            throw ModRoots.whyNone(tree);
        }
        for (String root : roots) {
            Where mod = roots.size() == 1 && archives.isEmpty()
                    ? new Where(where.name(), where.inside(root).place())
                    : where.inside(root);
            attempt(mod, () -> {
                ModWriter writer = new ModWriter(tree.below(root), mod.name(), mod.place());
                try (JarStore.Incoming jar = store.receive(writer)) {
                    keep(jar, mod, writer.warnings());
                }
            });
        }
        for (String archive : archives) {
            Where inner = where.inside(archive);
            attempt(inner, () -> readArchive(Objects.requireNonNull(tree.files().get(archive)), inner, depth + 1));
        }
    }

    private void keep(JarStore.Incoming jar, Where where, List<String> warnings) throws IOException {
        Artifact artifact = store.keep(jar, where.name(), where.place());
        found.mods().add(artifact);
        found.places().putIfAbsent(artifact.release(), where.place());
        Stream.concat(warnings.stream(), artifact.declaration().warnings().stream())
                .forEach(warning -> found.warnings().add(artifact.id() + ": " + warning));
    }

    private void attempt(Where where, Reading reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            found.refusals().add(refusal);
        } catch (Flaw flaw) {
            found.refusals().add(flaw.of(where.name(), where.place()));
        } catch (ZipException | java.io.EOFException damaged) {
            found.refusals()
                    .add(new Flaw("is damaged, or changed while it was read", Flaw.AGAIN)
                            .of(where.name(), where.place()));
        } catch (IOException failure) {
            found.refusals().add(JarStore.notCopied(failure).of(where.name(), where.place()));
        }
    }
}
