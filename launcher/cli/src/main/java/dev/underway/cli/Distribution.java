package dev.underway.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that this program runs from. */
record Distribution(Path root) {
    static Distribution ofThisJar() {
        try {
            URI jar = Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            return new Distribution(Path.of(jar).resolve("../..").normalize());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException("Underway cannot tell where it is installed.\n  " + failure, failure);
        }
    }

    /** The fixed bundles: the shell's, then the game's. */
    List<Path> bundles() {
        return Stream.concat(jars("lib/shell").stream(), jars("game/bundles").stream())
                .toList();
    }

    List<Path> shippedMods() {
        return jars("game/mods");
    }

    private List<Path> jars(String folder) {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new IllegalStateException(
                    root.resolve(folder) + " cannot be read.\n  Unpack or build Underway again.", failure);
        }
    }
}
