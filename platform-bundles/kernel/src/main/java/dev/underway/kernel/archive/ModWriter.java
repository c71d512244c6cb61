package dev.underway.kernel.archive;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.declaration.ModJson;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.text.Json;
import dev.underway.shared.file.Source;
import dev.underway.shared.text.Decoded;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one mod's files as a jar whose bytes depend on their content alone, however they were saved or packed. */
final class ModWriter implements Source {
    private static final int MAX_SOURCE_BYTES = 16 << 20;
    private static final Set<String> KNOWN =
            Set.of(Declaration.FILE, "src", "lib", "defs", "patches", "lang", "assets");

    private final SortedMap<String, Tree.File> files =
            new TreeMap<>(Comparator.comparing((String path) -> !path.equals(JarFile.MANIFEST_NAME))
                    .thenComparing(Comparator.naturalOrder()));
    private final List<String> warnings = new ArrayList<>();

    ModWriter(Tree mod, String source, String place) throws IOException {
        Tree.File manifest = mod.files().get(JarFile.MANIFEST_NAME);
        if (manifest != null && ModRoots.isOfBundle(manifest)) {
            files.putAll(mod.files());
            return;
        }
        for (Map.Entry<String, Tree.File> file : mod.files().entrySet()) {
            add(file.getKey(), file.getValue());
        }
        Tree.File json = files.get(Declaration.FILE);
        if (json == null) {
            throw ModRoots.whyNone(mod);
        }
        Declaration declaration = ModJson.read(json.read(Declaration.FILE, Json.MAX_BYTES), source, place);
        if (files.keySet().stream().noneMatch(path -> path.matches("(?is)src/.*\\.java|lib/.*\\.jar|.*\\.class"))) {
            files.put(JarFile.MANIFEST_NAME, manifestOf(declaration));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** Stored, because what a compressor writes differs between JDKs. */
    @Override
    public void writeTo(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        for (Map.Entry<String, Tree.File> file : files.entrySet()) {
            ZipEntry entry = new ZipEntry(file.getKey());
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            entry.setMethod(ZipEntry.STORED);
            try (var in = new java.util.zip.CheckedInputStream(
                    file.getValue().opener().open(), new CRC32())) {
                entry.setSize(in.transferTo(OutputStream.nullOutputStream()));
                entry.setCrc(in.getChecksum().getValue());
            }
            zip.putNextEntry(entry);
            try (InputStream in = file.getValue().opener().open()) {
                in.transferTo(zip);
            }
        }
        zip.finish();
        zip.flush();
    }

    private void add(String written, Tree.File file) throws IOException {
        String first = written.split("/", 2)[0];
        String lower = first.toLowerCase(Locale.ROOT);
        String path = KNOWN.contains(lower) ? lower + written.substring(first.length()) : written;
        if (FileNames.isBuildOutput(first) || path.equals(JarFile.MANIFEST_NAME)) {
            return;
        }
        Tree.File content = file;
        if (path.equals(Declaration.FILE) || (path.startsWith("src/") && path.endsWith(".java"))) {
            Decoded decoded =
                    Decoded.of(file.read(path, path.equals(Declaration.FILE) ? Json.MAX_BYTES : MAX_SOURCE_BYTES));
            content = Tree.File.of(decoded.text().getBytes(StandardCharsets.UTF_8));
            if (decoded.guessedAt() > 0) {
                warnings.add(Faults.printable(path) + ":" + decoded.guessedAt()
                        + ": this is not UTF-8, so it was read as Windows-1252. Save the file as UTF-8.");
            }
        }
        if (files.put(path, content) != null) {
            throw new Flaw("has " + path + " twice, in different letter case", "Keep one of the two.");
        }
    }

    private static Tree.File manifestOf(Declaration declaration) throws IOException {
        Manifest manifest = new Manifest();
        declaration.headers().forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return Tree.File.of(bytes.toByteArray());
    }
}
