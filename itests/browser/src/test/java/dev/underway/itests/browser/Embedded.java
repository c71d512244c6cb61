package dev.underway.itests.browser;

import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.GameProcess;
import dev.underway.trench.api.Sea;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Trench with its shipped mods, paused, in the test's own JVM. Its API is the test's, so that tests can call it. */
final class Embedded {
    private Embedded() {}

    static Underway start(Path folder, long seed) throws IOException {
        List<Path> shipped = jars("game/mods");
        Underway.Builder builder = Underway.at(Files.createTempDirectory(folder, "home"))
                .with(Feature.values())
                .expose(Sea.class.getPackageName() + ";version=1.0.0")
                .property("underway.port", "0")
                .property("underway.paused", "true")
                .property("org.apache.felix.http.enable", "false")
                .settings(settings -> settings.seed(seed).shippedMods(shipped));
        for (String name : List.of("org.slf4j", "org.slf4j.spi", "org.slf4j.helpers", "org.slf4j.event")) {
            builder.expose(name + ";version=1.7.36", name + ";version=2.0.20");
        }
        jars("game/bundles").stream()
                .filter(jar -> !jar.getFileName().toString().contains("trench-api"))
                .forEach(builder::bundle);
        return builder.start();
    }

    static List<Path> jars(String part) throws IOException {
        try (Stream<Path> files = Files.list(GameProcess.distribution().resolve(part))) {
            return files.sorted().toList();
        }
    }
}
