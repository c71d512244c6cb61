package dev.underway.compiler;

import aQute.bnd.osgi.Resource;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.osgi.framework.Bundle;

/** The JDK's compiler. Its view of the game's jars is kept between builds, which is most of what makes them quick. */
final class Javac implements AutoCloseable {
    private static final int RELEASE = 17;
    private static final int MAX_MESSAGE = 400;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager game =
            compiler.getStandardFileManager(unreadableJar -> {}, Locale.ROOT, StandardCharsets.UTF_8);

    private final JavaFileManager remembering = new Listings(game);

    Javac() throws IOException {
        game.setLocation(StandardLocation.CLASS_PATH, gamesClassPath());
    }

    ClassPath classPath(Project project, PlatformClasses platform) {
        return new ClassPath(remembering, project, platform);
    }

    /** Returns the errors, each as {@code src/File.java:line: message}. */
    List<String> compile(Map<String, Resource> sources, ClassPath classPath) {
        if (sources.isEmpty()) {
            return List.of();
        }
        List<String> options =
                new ArrayList<>(List.of("-g", "-parameters", "-proc:none", "-implicit:none", "-nowarn", "-Xlint:none"));
        if (Runtime.version().feature() > RELEASE) {
            // A mod that is packed on a newer Java must still run on the oldest.
            options.addAll(List.of("--release", Integer.toString(RELEASE)));
        }
        List<InMemory> files = sources.entrySet().stream()
                .map(file -> new InMemory(file.getKey(), JavaFileObject.Kind.SOURCE, file.getValue()))
                .toList();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavaCompiler.CompilationTask task =
                compiler.getTask(Writer.nullWriter(), classPath, diagnostics, options, null, files);
        task.setLocale(Locale.ROOT);
        if (task.call()) {
            return List.of();
        }
        List<String> errors = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(Javac::line)
                .toList();
        return errors.isEmpty() ? List.of("the compiler gave up; an expression may be nested too deeply") : errors;
    }

    @Override
    public void close() throws IOException {
        game.close();
    }

    private static String line(Diagnostic<? extends JavaFileObject> error) {
        String place = error.getSource() == null
                ? ""
                : error.getSource().getName() + ":" + Math.max(1, error.getLineNumber()) + ": ";
        String message = error.getMessage(Locale.ROOT)
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("; "));
        return place + (message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "..." : message);
    }

    /** The framework is loaded with the game, which a launcher may have put in a class loader of its own. */
    private static List<File> gamesClassPath() {
        List<File> files = new ArrayList<>();
        for (ClassLoader loader = Bundle.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader launchers) {
                Stream.of(launchers.getURLs())
                        .filter(url -> url.getProtocol().equals("file"))
                        .forEach(url ->
                                files.add(new File(URI.create(url.toString().replace(" ", "%20")))));
            }
        }
        Stream.of("java.class.path", "jdk.module.path")
                .flatMap(
                        property -> Pattern.compile(File.pathSeparator).splitAsStream(System.getProperty(property, "")))
                .filter(entry -> !entry.isEmpty())
                .forEach(entry -> files.add(new File(entry)));
        return files;
    }
}
