package dev.underway.soak;

import dev.underway.api.host.Workbench;
import dev.underway.embed.Underway;
import dev.underway.soak.game.Game;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes the jars. Each mod is packed once, and a release is a copy with another version and other properties. */
final class Factory {
    private static final String ASTRAY = "astray";
    private static final String PACKAGE = "dev.underway.soak.mod";
    private final Path folder;
    private final Map<String, Map<String, byte[]>> packed = new HashMap<>();

    Factory(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        List<Path> others = new ArrayList<>();
        try (Underway underway = Game.start(folder.resolve("home"))) {
            Workbench workbench = underway.platform().workbench();
            for (Cast mod : Cast.values()) {
                Path sources = write(mod.id() + ".zip", sources(mod, "toll"));
                Path jar = mod == Cast.SCRIPT
                        ? sources
                        : workbench.pack(sources, others, folder.resolve(mod.id() + ".packed.jar"));
                packed.put(mod.id(), read(jar));
                others.add(jar);
            }
            Path sources = write(ASTRAY + ".zip", sources(Cast.TOLL, "tol"));
            packed.put(ASTRAY, read(workbench.pack(sources, List.of(), folder.resolve(ASTRAY + ".jar"))));
        }
    }

    /** Writes over the mod's last file, as a build would. */
    Path make(Release release, Flaw flaw) {
        Cast mod = release.mod();
        Map<String, byte[]> files =
                new LinkedHashMap<>(Objects.requireNonNull(packed.get(flaw == Flaw.PATCH_ASTRAY ? ASTRAY : mod.id())));
        files.computeIfPresent(
                JarFile.MANIFEST_NAME,
                (name, manifest) -> bytes(new String(manifest, StandardCharsets.UTF_8)
                        .replace("Bundle-Version: 1.0.0", "Bundle-Version: " + release.version())));
        String json = modJson(
                mod,
                release.version(),
                flaw == Flaw.LACKS_A_MOD ? Optional.of("nobody") : mod.needs().map(Cast::id));
        files.put("mod.json", bytes(flaw == Flaw.BAD_MOD_JSON ? json.substring(0, json.length() / 2) : json));
        files.put("release.properties", bytes("schema=" + release.schema() + "\n" + mod.trait() + "\n" + flaw + "\n"));
        if (flaw == Flaw.LACKS_A_CLASS) {
            files.keySet().removeIf(name -> name.endsWith("Purse.class"));
        }
        if (flaw == Flaw.DOES_NOT_COMPILE) {
            files.put("src/Typo.java", bytes("class Typo { int level = ; }"));
        }
        try {
            Path jar = write(mod.id() + ".jar", files);
            if (flaw == Flaw.CUT_SHORT) {
                Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), (int) Files.size(jar) / 2));
            }
            return flaw == Flaw.NO_JAR ? Files.writeString(jar, "<html>Not found: " + release + "</html>") : jar;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Map<String, byte[]> sources(Cast mod, String patched) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("mod.json", bytes(modJson(mod, "1.0.0", mod.needs().map(Cast::id))));
        String wiredTo = mod.needs()
                .map(needed -> "soak." + needed.id() + ".Link.version()")
                .orElse("\"\"");
        for (String name :
                mod.trait().equals("PATCH") ? List.of("Bank", "Link", "Surcharge") : List.of("Bank", "Link")) {
            try (InputStream in = Objects.requireNonNull(Factory.class.getResourceAsStream("mod/" + name + ".java"))) {
                files.put(
                        "src/" + name + ".java",
                        bytes(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replace(PACKAGE, "soak." + mod.id())
                                .replace("return \"\";", "return " + wiredTo + ";")
                                .replace("method = \"toll\"", "method = \"" + patched + "\"")));
            }
        }
        return files;
    }

    private static String modJson(Cast mod, String version, Optional<String> needs) {
        return String.format(
                "{\"id\": \"%s\", \"version\": \"%s\", \"exports\": [\"soak.%s\"], \"depends\": {%s}%s}",
                mod.id(),
                version,
                mod.id(),
                needs.map(id -> "\"" + id + "\": \"^1.0.0\"").orElse(""),
                mod == Cast.BERTH ? ", \"swap\": \"stop-first\"" : "");
    }

    private Path write(String name, Map<String, byte[]> files) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
