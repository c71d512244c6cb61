package dev.underway.benchmarks;

import dev.underway.benchmarks.boot.Pf4jGame;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Commands that start another JVM of the same Java. */
final class Jvm {
    private static final Path LIBRARIES = Path.of("benchmarks/target/lib");

    private Jvm() {}

    /** With the benchmarks' whole class path. */
    static List<String> beside(Class<?> main, List<String> options, Object argument) {
        return command(main, options, System.getProperty("java.class.path"), argument);
    }

    /** With the jars that a game would ship for that loader, and no others to search. */
    static List<String> alone(Class<?> game, List<String> options, Path home) {
        Stream<String> needs = game == Pf4jGame.class
                ? Stream.of("pf4j", "java-semver", "slf4j-api")
                : Stream.of("underway-embed", "underway-api", "underway-kit-api", "org.apache.felix.framework");
        Stream<Path> jars = Stream.concat(
                Stream.of(LIBRARIES.resolveSibling("underway-benchmarks.jar")),
                Stream.concat(needs, Stream.of("underway-fixtures")).map(name -> LIBRARIES.resolve(name + ".jar")));
        return command(
                game,
                options,
                jars.map(jar -> jar.toAbsolutePath().toString()).collect(Collectors.joining(File.pathSeparator)),
                home);
    }

    private static List<String> command(Class<?> main, List<String> options, String classPath, Object argument) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(options);
        words.addAll(List.of("-cp", classPath, main.getName(), argument.toString()));
        return words;
    }
}
