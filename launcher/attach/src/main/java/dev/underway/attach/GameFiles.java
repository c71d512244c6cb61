package dev.underway.attach;

import dev.underway.shared.text.Nearest;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** The jars and folders that the game's classes are in. */
record GameFiles(List<Path> paths) {
    static GameFiles of(GameClass game) {
        Set<Path> paths = new LinkedHashSet<>();
        game.source().flatMap(GameFiles::path).ifPresent(path -> add(path, paths));
        for (ClassLoader loader = game.loader(); loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader own) {
                Stream.of(own.getURLs()).flatMap(url -> path(url).stream()).forEach(path -> add(path, paths));
            }
        }
        Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path", ""))
                .forEach(entry -> add(Path.of(entry), paths));
        return new GameFiles(List.copyOf(paths));
    }

    /** The packages that the names stand for. One that ends in {@code .*} takes in those below it. */
    Set<String> packages(List<String> names, Consumer<String> complaints) {
        Set<String> chosen = new TreeSet<>();
        Set<String> known = names.isEmpty()
                ? Set.of()
                : paths.stream()
                        .flatMap(path -> classFiles(path).stream())
                        .filter(name -> name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/"))
                        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                        .collect(Collectors.toSet());
        for (String name : names) {
            String root = name.replace(".*", "");
            List<String> found = known.stream()
                    .filter(each -> each.equals(root) || (name.endsWith("*") && each.startsWith(root + ".")))
                    .toList();
            if (found.isEmpty()) {
                complaints.accept(
                        "The game's jars have no package " + name + " to expose. " + Nearest.hint(root, known));
            }
            // A loader of the game's own may have it from somewhere else.
            chosen.addAll(found.isEmpty() ? List.of(root) : found);
        }
        return chosen;
    }

    private static void add(Path path, Set<Path> paths) {
        Path file = path.toAbsolutePath().normalize();
        if (Files.exists(file) && paths.add(file) && Files.isRegularFile(file)) {
            try (JarFile jar = new JarFile(file.toFile())) {
                Manifest manifest = jar.getManifest();
                String more = manifest == null
                        ? ""
                        : Objects.requireNonNullElse(
                                manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH), "");
                for (String entry : Pattern.compile("\\s+").splitAsStream(more).toList()) {
                    path(file.toUri().resolve(entry).toURL()).ifPresent(next -> add(next, paths));
                }
            } catch (IOException | IllegalArgumentException notAJar) {
                // The JVM passes over it too.
            }
        }
    }

    private static List<String> classFiles(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.walk(path)) {
                    return files.map(file -> path.relativize(file).toString().replace(File.separatorChar, '/'))
                            .toList();
                }
            }
            try (JarFile jar = new JarFile(path.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static Optional<Path> path(URL url) {
        try {
            return url.getProtocol().equals("file") ? Optional.of(Path.of(url.toURI())) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException unescaped) {
            return Optional.of(new File(url.getPath()).toPath());
        }
    }
}
