package dev.underway.kernel.store;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Immutable copies of mods' jars, named by their SHA-256. The user's own file is read once and let go. */
public final class JarStore {
    static final long MAX_BYTES = 1L << 30;

    private final Path folder;
    private final Map<String, Artifact> inspected = new ConcurrentHashMap<>();
    private final Set<String> present = new HashSet<>();

    /** Writes a jar's bytes. */
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    public JarStore(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .forEach(name -> present.add(name.replace(".jar", "")));
        }
    }

    /** Copies and inspects a file, or throws {@link Refusal}. */
    public Artifact add(Path file) {
        String name = Faults.printable(String.valueOf(Objects.requireNonNullElse(file.getFileName(), file)));
        Inspector inspector =
                new Inspector(name, Faults.printable(file.toAbsolutePath().toString()));
        if (Files.isDirectory(file)) {
            throw inspector.refuse("is a folder", "Give the path of the mod's .jar file.");
        } else if (!Files.exists(file)) {
            throw inspector.refuse("does not exist", "Check the path. Put it in quotes if it has spaces.");
        } else if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw inspector.refuse("cannot be read", "Check that it is an ordinary file that you may read.");
        }
        return add(inspector, out -> {
            if (Files.size(file) > MAX_BYTES) {
                throw inspector.refuse(
                        "is larger than " + (MAX_BYTES >> 30) + " GB", "Its author must split it into smaller mods.");
            }
            Files.copy(file, out);
        });
    }

    /** The same for bytes from elsewhere. */
    public Artifact add(String name, String place, Source source) {
        return add(new Inspector(name, Faults.printable(place)), source);
    }

    /** Never throws: a jar that has been lost or damaged gives an artifact that says so. */
    public Artifact get(Release release) {
        Artifact known = inspected.get(release.hash());
        if (known != null) {
            return known;
        }
        Path jar = path(release.hash());
        try {
            Artifact artifact = new Inspector(release.id() + ".jar", jar.toString()).inspect(jar, release.hash());
            inspected.put(release.hash(), artifact);
            return artifact;
        } catch (IOException | Refusal unusable) {
            return Artifact.damaged(release, lost(release));
        }
    }

    public InputStream open(Artifact artifact) {
        try {
            if (artifact.damage() == null) {
                return Files.newInputStream(path(artifact.release().hash()));
            }
        } catch (IOException unreadable) {
            // The same to the user as a jar that was found damaged earlier.
        }
        throw new Refusal(artifact.id(), lost(artifact.release()));
    }

    /** Deletes the jars that nothing refers to. One that cannot be deleted now is tried again next time. */
    public void keepOnly(Set<String> hashes) {
        present.removeIf(hash -> !hashes.contains(hash) && delete(hash));
    }

    private Artifact add(Inspector inspector, Source source) {
        Path incoming = folder.resolve("incoming.tmp");
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            AtomicFiles.writeDurably(incoming, out -> source.writeTo(new DigestOutputStream(out, digest)));
            String hash = HexFormat.of().formatHex(digest.digest());
            Artifact artifact = inspector.inspect(incoming, hash);
            AtomicFiles.replace(incoming, path(hash));
            present.add(hash);
            inspected.put(hash, artifact);
            return artifact;
        } catch (IOException | NoSuchAlgorithmException failure) {
            throw inspector.refuse(
                    "could not be copied to " + folder + " (" + failure + ")",
                    "Check that the disk has room and that the folder may be written.");
        } finally {
            AtomicFiles.discard(incoming);
        }
    }

    private Problem lost(Release release) {
        return Problem.failed(
                "Its stored copy, " + path(release.hash()) + ", is missing or damaged.",
                "Install it again from its original file: mod:install PATH");
    }

    private boolean delete(String hash) {
        inspected.remove(hash);
        return AtomicFiles.discard(path(hash));
    }

    private Path path(String hash) {
        return folder.resolve(hash + ".jar");
    }
}
