package dev.underway.benchmarks;

import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Mods that only stand by. Each is a bundle and a PF4J plugin, with one component whose class is its own. */
final class Neighbours {
    private static final String TEMPLATE = "pad0000";

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    Neighbours(Path work) throws IOException {
        Path jar = ModJar.of(TEMPLATE, "1.0.0")
                .source(
                        "@Component public class Bolt implements Spell { public String cast() { return \"pad0000\"; } }")
                .header("Plugin-Id", TEMPLATE)
                .header("Plugin-Version", "1.0.0")
                .header("-includeresource", "META-INF/extensions.idx;literal=mod.pad0000.Bolt")
                .build(work);
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    /** What their components answer, in order. */
    static List<String> ids(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> String.format(Locale.ROOT, "pad%04d", number))
                .toList();
    }

    /** The ids are all of one length, so each can take the template's place in a class file. */
    List<Path> writeTo(Path folder, int count) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String id : ids(count)) {
            Path jar = Files.createDirectories(folder).resolve(id + ".jar");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey().replace(TEMPLATE, id)));
                    zip.write(new String(entry.getValue(), StandardCharsets.ISO_8859_1)
                            .replace(TEMPLATE, id)
                            .getBytes(StandardCharsets.ISO_8859_1));
                }
            }
            jars.add(jar);
        }
        return jars;
    }
}
