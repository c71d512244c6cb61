package dev.underway.compiler;

import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * What one mod compiles against. A package comes whole from the first that has it, as it will at run time: the mod and
 * its libraries, the mods that it uses, the platform's bundles, the game. Classes are written into the mod's content.
 */
final class ClassPath extends ForwardingJavaFileManager<JavaFileManager> {
    private final Project project;
    private final PlatformClasses platform;

    ClassPath(JavaFileManager game, Project project, PlatformClasses platform) {
        super(game);
        this.project = project;
        this.platform = platform;
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String name, Set<Kind> kinds, boolean recurse)
            throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, name, kinds, recurse);
        }
        String folder = name.replace('.', '/');
        List<JavaFileObject> found =
                classes(Stream.concat(Stream.of(project.content()), project.libraries().stream()), folder);
        for (Project.Used supplier : project.suppliers()) {
            found = found.isEmpty() && supplier.exports().contains(name)
                    ? classes(supplier.jars().stream(), folder)
                    : found;
        }
        found = found.isEmpty() ? classes(platform.in(folder)) : found;
        Iterable<JavaFileObject> outside =
                found.isEmpty() ? super.list(location, name, Set.of(Kind.CLASS), false) : found;
        // What a mod keeps to itself comes last, since javac needs it for the supertypes of what that mod exports.
        return outside.iterator().hasNext()
                ? outside
                : classes(project.suppliers().stream().flatMap(supplier -> supplier.jars().stream()), folder);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof InMemory
                ? file.getName().replaceFirst("\\.class$", "").replace('/', '.')
                : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return one.toUri().equals(other.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
        String path = name.replace('.', '/') + kind.extension;
        return new SimpleJavaFileObject(InMemory.uriOf(path, kind), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        project.content().putResource(path, new EmbeddedResource(toByteArray(), 0));
                    }
                };
            }
        };
    }

    /** One class file by its path, for bnd. */
    @Nullable
    Resource find(String path) throws IOException {
        String name = path.replaceFirst("\\.class$", "").replace('/', '.');
        for (JavaFileObject file : list(
                StandardLocation.CLASS_PATH,
                name.substring(0, Math.max(0, name.lastIndexOf('.'))),
                Set.of(Kind.CLASS),
                false)) {
            if (inferBinaryName(StandardLocation.CLASS_PATH, file).equals(name)) {
                try (InputStream in = file.openInputStream()) {
                    return new EmbeddedResource(in.readAllBytes(), 0);
                }
            }
        }
        return null;
    }

    static List<JavaFileObject> classes(Stream<Jar> jars, String folder) {
        Map<String, Resource> files = new TreeMap<>();
        jars.map(jar -> jar.getDirectory(folder))
                .filter(Objects::nonNull)
                .forEach(inJar -> inJar.forEach(files::putIfAbsent));
        return classes(files);
    }

    private static List<JavaFileObject> classes(Map<String, Resource> files) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".class"))
                .<JavaFileObject>map(file -> new InMemory(file.getKey(), Kind.CLASS, file.getValue()))
                .toList();
    }
}
