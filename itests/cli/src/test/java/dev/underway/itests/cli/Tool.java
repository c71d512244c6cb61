package dev.underway.itests.cli;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a command of the distribution to its end. */
final class Tool {
    private Tool() {}

    /** Its temporary files go into {@code tmp} in the folder that it runs in. */
    static Exit run(Path folder, String... arguments) {
        ProcessBuilder command = GameProcess.command(arguments).directory(folder.toFile());
        folder.resolve("tmp").toFile().mkdirs();
        command.environment().merge("JAVA_OPTS", " -Djava.io.tmpdir=tmp", String::concat);
        try (GameProcess process = GameProcess.start(command)) {
            return process.finish();
        }
    }

    /** The time and size of all that is in a folder, to show that nothing was written. */
    static Map<Path, String> fingerprint(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(Collectors.toMap(
                    file -> file,
                    file -> file.toFile().lastModified() + " " + file.toFile().length()));
        }
    }
}
