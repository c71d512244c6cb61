package dev.underway.agent;

import dev.underway.shared.file.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The platform's jars, which travel inside the agent's. The compiler needs them as files, so they are unpacked into the home. */
final class Carried {
    private static final String FOLDER = "carried/";

    private Carried() {}

    /** Returns the folder. Its name follows from its content, so a game that is running keeps its own. */
    static Path unpack(Path home) {
        try (JarFile jar = new JarFile(new File(Carried.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(FOLDER) && !entry.isDirectory())
                    .toList();
            long sum =
                    entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (soFar, next) -> soFar * 1_000_003 + next);
            Path folder = home.resolve("store/agent").resolve(Long.toHexString(sum));
            for (JarEntry entry : entries) {
                Path file = folder.resolve(entry.getName().substring(FOLDER.length()));
                if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        AtomicFiles.write(file, in::transferTo);
                    }
                }
            }
            return folder;
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalArgumentException(
                    "The home folder " + home + " cannot be used.\n  " + failure
                            + "\n  Choose a folder that you may write to.",
                    failure);
        }
    }
}
