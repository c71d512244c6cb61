package dev.underway.compiler;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;

/** Remembers what the packages of the JDK and the game hold, which javac would otherwise find out for each build. */
final class Listings extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<Question, Iterable<JavaFileObject>> packages = new HashMap<>();
    private final IdentityHashMap<JavaFileObject, String> names = new IdentityHashMap<>();

    private record Question(String location, String name, Set<Kind> kinds, boolean recurse) {}

    Listings(JavaFileManager files) {
        super(files);
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String name, Set<Kind> kinds, boolean recurse)
            throws IOException {
        Question question = new Question(location.getName(), name, Set.copyOf(kinds), recurse);
        Iterable<JavaFileObject> files = packages.get(question);
        if (files == null) {
            files = super.list(location, name, kinds, recurse);
            files.forEach(file -> names.put(file, super.inferBinaryName(location, file)));
            packages.put(question, files);
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        String name = names.get(file);
        return name == null ? super.inferBinaryName(location, file) : name;
    }

    /** javac would search the game's jars for plug-ins. */
    @Override
    public ClassLoader getClassLoader(Location location) {
        return ClassLoader.getPlatformClassLoader();
    }
}
