package dev.underway.kernel.check;

import dev.underway.kernel.store.Clause;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.hash.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;

/** Reads the classes of a bundle that Felix would load: along Bundle-ClassPath, and for this Java in each jar. */
final class CodeReader {
    private static final int MAX_CLASS_BYTES = 16 << 20;
    private static final long MAX_JAR_CLASS_BYTES = 512L << 20;
    private static final int KEPT = 16;
    private static final int USES_WORTH_KEEPING = 1_000;
    private static final int NEWEST_FORMAT = Runtime.version().feature() + 44;

    /** By content. Libraries stay the same from one save to the next, and dependents from one swap to the next. */
    private final Map<String, SoftReference<Code>> kept = new LinkedHashMap<>(16, 0.75f, true);

    private interface Reading {
        Code read() throws IOException;
    }

    /** The bundle is the store's or a build's, so its name stands for its content. The result is not to be changed. */
    Code read(Path bundle) throws IOException {
        return once(bundle.toString(), () -> classPath(bundle));
    }

    private Code once(String key, Reading reading) throws IOException {
        Code code;
        synchronized (kept) {
            SoftReference<Code> earlier = kept.get(key);
            code = earlier == null ? null : earlier.get();
        }
        if (code == null) {
            code = reading.read();
            if (code.uses().size() >= USES_WORTH_KEEPING) {
                synchronized (kept) {
                    kept.put(key, new SoftReference<>(code));
                    if (kept.size() > KEPT) {
                        kept.remove(kept.keySet().iterator().next());
                    }
                }
            }
        }
        return code;
    }

    private Code classPath(Path bundle) throws IOException {
        Code code = new Code();
        try (JarFile jar = open(bundle)) {
            Manifest manifest = jar.getManifest();
            List<String> path = Clause.names(
                    manifest == null ? null : manifest.getMainAttributes().getValue(Constants.BUNDLE_CLASSPATH));
            for (String written : path.isEmpty() ? List.of(".") : path) {
                String part = written.startsWith("/") ? written.substring(1) : written;
                JarEntry entry = jar.getJarEntry(part);
                if (part.isEmpty() || part.equals(".")) {
                    code.append(classes(jar, "", ""));
                } else if (entry == null || entry.isDirectory()) {
                    code.append(classes(jar, part.endsWith("/") ? part : part + "/", ""));
                } else {
                    code.append(library(jar, entry));
                }
            }
        }
        return code;
    }

    private Code library(JarFile bundle, JarEntry entry) throws IOException {
        MessageDigest digest = Sha256.begin();
        try (InputStream in = new DigestInputStream(bundle.getInputStream(entry), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return once(entry.getName() + " " + HexFormat.of().formatHex(digest.digest()), () -> unpacked(bundle, entry));
    }

    /** From a file, as Felix does: a stream of a jar can show other entries than its directory. */
    private static Code unpacked(JarFile bundle, JarEntry entry) throws IOException {
        Path copy = Files.createTempFile("underway", ".jar");
        try {
            try (InputStream in = bundle.getInputStream(entry);
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            try (JarFile jar = open(copy)) {
                return classes(jar, "", entry.getName());
            } catch (ZipException | IllegalArgumentException damaged) {
                return new Code(Map.of(), List.of(), List.of(entry.getName()));
            }
        } finally {
            AtomicFiles.discard(copy);
        }
    }

    private static Code classes(JarFile jar, String folder, String jarName) throws IOException {
        List<JarEntry> entries = new ArrayList<>();
        jar.versionedStream().forEach(entry -> {
            String name = entry.getName();
            if (name.endsWith(".class") && name.startsWith(folder) && !name.endsWith("module-info.class")) {
                entries.add(entry);
            }
        });
        entries.sort(Comparator.comparing(JarEntry::getName));
        Code code = new Code();
        long total = 0;
        for (JarEntry entry : entries) {
            byte[] bytes;
            try (InputStream in = jar.getInputStream(entry)) {
                bytes = in.readNBytes((int) Math.max(0, Math.min(entry.getSize(), MAX_CLASS_BYTES)));
            }
            total += bytes.length;
            if (total > MAX_JAR_CLASS_BYTES) {
                throw new IOException("a jar in it has more than " + (MAX_JAR_CLASS_BYTES >> 20) + " MB of classes");
            }
            try {
                add(code, entry.getName().substring(folder.length()), bytes, jarName);
            } catch (RuntimeException | StackOverflowError malformed) {
                code.unreadable().add(entry.getName() + (jarName.isEmpty() ? "" : " in " + jarName));
            }
        }
        return code;
    }

    /** Leaves out what the JVM would never define: a stray file, a misplaced class, or one for a later Java. */
    private static void add(Code code, String path, byte[] bytes, String jarName) {
        ByteBuffer head = ByteBuffer.wrap(bytes);
        if (bytes.length >= 8 && head.getInt(0) == 0xCAFEBABE && head.getChar(6) <= NEWEST_FORMAT) {
            Scan scan = Scan.of(bytes, jarName);
            Shape shape = scan.shape();
            if (path.equals(shape.name() + ".class") && code.shapes().putIfAbsent(shape.name(), shape) == null) {
                code.uses().addAll(scan.uses());
            }
        }
    }

    private static JarFile open(Path file) throws IOException {
        return new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    }
}
