package dev.underway.itests.checks;

import dev.underway.api.host.Settings;
import dev.underway.embed.Underway;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts a platform on a new home for each test. */
abstract class OnPlatform {
    static final String MANIFEST = "META-INF/MANIFEST.MF";

    @TempDir
    Path folder;

    Underway underway;
    Rig rig;

    @BeforeEach
    void start() {
        Notes.take();
        start(this::settings);
    }

    @AfterEach
    void stop() {
        underway.close();
    }

    Settings settings(Settings defaults) {
        return defaults;
    }

    void restart(UnaryOperator<Settings> change) {
        stop();
        start(change);
    }

    static Path library(String name) {
        return Path.of("target", "libraries", name + ".jar").toAbsolutePath();
    }

    static Map<String, byte[]> entries(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static byte[] manifest(String id, String... headers) {
        return ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.0.0\nBundle-SymbolicName: " + id
                        + "\n" + String.join("\n", headers) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    Path jar(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return Files.write(Files.createTempFile(folder, "mod", ".jar"), bytes.toByteArray());
    }

    private void start(UnaryOperator<Settings> change) {
        Underway.Builder builder = Underway.at(folder.resolve("home"))
                .expose("dev.underway.fixtures.game", "com.example.sea")
                .property("org.apache.felix.http.enable", "false")
                .settings(change);
        for (String name : new String[] {"", ".spi", ".helpers", ".event"}) {
            builder.expose("org.slf4j" + name + ";version=2.0.20", "org.slf4j" + name + ";version=1.7.36");
        }
        underway = builder.start();
        rig = new Rig(underway.platform(), folder.resolve("work"));
    }
}
