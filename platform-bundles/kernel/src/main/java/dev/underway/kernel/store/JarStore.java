package dev.underway.kernel.store;

import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.problem.Refusal;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.Source;
import dev.underway.shared.hash.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Immutable copies of mods, named by their SHA-256. Only the worker adds and deletes. */
public final class JarStore {
    private final Path folder;
    private final Set<String> platformIds;
    private final Map<String, Artifact> inspected = new ConcurrentHashMap<>();
    private final Set<String> present = new HashSet<>();
    private final Set<Path> unsynced = new HashSet<>();
    private final ComponentParser parser = new ComponentParser();
    private long received;

    /** A private copy, which is deleted on closing unless it was kept. */
    public record Incoming(Path file, String hash) implements AutoCloseable {
        @Override
        public void close() {
            AtomicFiles.discard(file);
        }
    }

    /** No mod may have one of the ids of the platform's own bundles. */
    public JarStore(Path folder, Set<String> platformIds) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.platformIds = platformIds;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".jar")) {
                    present.add(name.replace(".jar", ""));
                } else if (name.endsWith(".tmp")) {
                    AtomicFiles.discard(file);
                }
            }
        }
    }

    public static Flaw notCopied(IOException failure) {
        return new Flaw(
                "could not be copied into the home folder (" + failure + ")",
                "Check that it may be read, that the disk has room, and that the home folder may be written.");
    }

    public Incoming receive(Source source) throws IOException {
        Path file = folder.resolve(received++ + ".tmp");
        MessageDigest digest = Sha256.begin();
        try (OutputStream out = Files.newOutputStream(file)) {
            source.writeTo(new DigestOutputStream(out, digest));
        } catch (IOException | RuntimeException failure) {
            AtomicFiles.discard(file);
            throw failure;
        }
        return new Incoming(file, HexFormat.of().formatHex(digest.digest()));
    }

    /** The name is the file's, and the place is where it is, as a message says it. */
    public Inspector inspector(String name, String place) {
        return new Inspector(parser, name, place);
    }

    /** Makes the jars that were kept outlast a power cut. Call it before a file that names them is put in place. */
    public void sync() throws IOException {
        for (Path jar : List.copyOf(unsynced)) {
            AtomicFiles.sync(jar);
            unsynced.remove(jar);
        }
    }

    /** Inspects a copy and stores it, or throws {@link Refusal}. See {@link #sync}. */
    public Artifact keep(Incoming copy, String name, String place) throws IOException {
        Artifact known = inspected.get(copy.hash());
        Path jar = path(copy.hash());
        Artifact artifact =
                (known != null ? known : inspector(name, place).inspect(copy.file(), copy.hash())).at(jar, name);
        if (platformIds.contains(artifact.id())) {
            throw new Flaw(
                            "is " + artifact.id() + ", which is a fixed part of the game",
                            "Mods can use the game's copy without installing it.")
                    .of(name, place);
        }
        if (!Files.exists(jar) || Files.mismatch(jar, copy.file()) >= 0) {
            AtomicFiles.replace(copy.file(), jar);
            unsynced.add(jar);
        }
        present.add(copy.hash());
        inspected.put(copy.hash(), artifact);
        return artifact;
    }

    /** Stores one jar as it is, or throws {@link Refusal}. */
    public Artifact add(String name, String place, Source source) {
        try (Incoming copy = receive(source)) {
            return keep(copy, name, place);
        } catch (Flaw flaw) {
            throw flaw.of(name, place);
        } catch (IOException failure) {
            throw notCopied(failure).of(name, place);
        }
    }

    /** Never throws: a jar that has been lost or damaged gives an artifact that says so. Any thread. */
    public Artifact get(Release release) {
        Artifact known = inspected.get(release.hash());
        if (known != null) {
            return known;
        }
        Path jar = path(release.hash());
        try {
            Artifact artifact = inspector(release.id() + ".jar", jar.toString()).inspect(jar, release.hash());
            inspected.put(release.hash(), artifact);
            return artifact;
        } catch (IOException | Refusal unusable) {
            return Artifact.lost(release, jar);
        }
    }

    /** Deletes the jars that nothing refers to. One that cannot be deleted now is tried again next time. */
    public void keepOnly(Set<String> hashes) {
        present.removeIf(hash -> !hashes.contains(hash) && delete(hash));
    }

    private boolean delete(String hash) {
        inspected.remove(hash);
        unsynced.remove(path(hash));
        return AtomicFiles.discard(path(hash));
    }

    /** Any thread. */
    public Path path(String hash) {
        return folder.resolve(hash + ".jar");
    }
}
