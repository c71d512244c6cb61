package dev.underway.itests.hosts;

import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts games with the agent. */
final class Attached {
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
    static final Path CLASSES = Path.of("target/test-classes").toAbsolutePath();

    private Attached() {}

    static GameProcess start(Path folder, String agentFile, String... arguments) {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-javaagent:" + GameProcess.distribution().resolve("agent/underway-agent.jar") + "=" + agentFile);
        java.command().addAll(List.of(arguments));
        return GameProcess.start(java.directory(folder.toFile()));
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !from.relativize(each).startsWith("target"))
                    .toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }
}
