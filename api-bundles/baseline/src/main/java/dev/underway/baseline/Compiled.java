package dev.underway.baseline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The API in a folder of class files. */
final class Compiled {
    private Compiled() {}

    /** By package, without all that is internal. */
    static SortedMap<String, Surface> read(Path classes, ClassLoader loader)
            throws IOException, ClassNotFoundException {
        Map<String, Marks> marks = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                Marks found = new Marks(Files.readAllBytes(file));
                marks.put(found.className(), found);
            }
        }
        SortedMap<String, Surface> packages = new TreeMap<>();
        for (Map.Entry<String, Marks> entry : marks.entrySet()) {
            Class<?> type = Class.forName(entry.getKey(), false, loader);
            String name = type.getPackageName();
            Optional<Marks> about = Optional.ofNullable(marks.get(name + ".package-info"));
            if (promised(type, marks) && about.filter(Marks::internal).isEmpty()) {
                packages.computeIfAbsent(
                                name,
                                unused -> new Surface(about.map(Marks::version).orElse(""), new TreeMap<>()))
                        .types()
                        .put(type.getName().substring(name.length() + 1), Signatures.of(type, entry.getValue()));
            }
        }
        return packages;
    }

    private static boolean promised(Class<?> type, Map<String, Marks> marks) {
        Class<?> outer = type.getEnclosingClass();
        return Signatures.visible(type.getModifiers())
                && !Objects.requireNonNull(marks.get(type.getName())).internal()
                && (outer == null || promised(outer, marks));
    }
}
