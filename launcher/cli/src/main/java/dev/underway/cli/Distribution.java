package dev.underway.cli;

import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.shell.Shell;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that this program runs from. */
record Distribution(Path root) {
    private static final List<String> SLF4J =
            List.of("org.slf4j", "org.slf4j.spi", "org.slf4j.helpers", "org.slf4j.event");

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

    /** Starts a platform with the shell's bundles, the game's, and the game's own mods. */
    Underway start(Underway.Builder builder) {
        LibraryLog libraries = LibraryLog.install();
        // The SLF4J 2 bundle would need a service-loader extender. Its API also serves bundles built for 1.7.
        SLF4J.forEach(name -> builder.expose(name + ";version=2.0.20", name + ";version=1.7.36"));
        jars("lib/shell").forEach(builder::bundle);
        jars("game/bundles").forEach(builder::bundle);
        Underway underway = builder.with(Feature.values())
                .expose(Shell.class.getPackageName() + ";version=0.1.0;x-internal:=true")
                // The game opens the one port itself. Felix HTTP would open another, on every interface.
                .property("org.apache.felix.http.enable", "false")
                .property("org.apache.felix.https.enable", "false")
                .settings(settings -> settings.shippedMods(jars("game/mods")))
                .start();
        libraries.writeTo(underway.platform().game().log());
        return underway;
    }

    /** The start script for this system. */
    Path launcher() {
        return root.resolve(File.separatorChar == '\\' ? "bin/underway.cmd" : "bin/underway");
    }

    /** One of the bundles that only {@code run} has a use for. */
    Path optional(String name) {
        return root.resolve("lib/optional/underway-" + name + ".jar");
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
