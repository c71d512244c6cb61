package dev.underway.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.SourceVersion;

/** The files of a new mod, by path. Its code is the flare gun of the first-mod guide. */
final class Template {
    private static final String MOD_JSON = """
            {
              "$schema": "./.mod.schema.json",
              "id": "%s",
              "version": "1.0.0",
              "description": "A flare gun for Trench."
            }
            """;

    private Template() {}

    /** The schema is a copy, so that the folder names no path of this machine. Its dot keeps it out of the mod. */
    static Map<String, String> sourceFolder(String id) throws IOException {
        String name = packageOf(id);
        return Map.of(
                "mod.json",
                MOD_JSON.formatted(id),
                ".mod.schema.json",
                Files.readString(Distribution.ofThisJar().root().resolve("mod.schema.json")),
                ".gitignore",
                "target/\n",
                "src/" + name.replace('.', '/') + "/FlareGun.java",
                resource("FlareGun.java").replace("com.example.flare", name));
    }

    /** The project takes Underway's artifacts from the repository in this distribution, and tests against its game. */
    static Map<String, String> mavenProject(String id) throws IOException {
        String home = Distribution.ofThisJar().root().toString().replace(File.separatorChar, '/');
        if (home.contains("%") || home.contains("${")) {
            throw new IllegalStateException("Maven cannot read a repository in " + home
                    + ", because of the % or ${ in its path.\n  Move Underway to another folder.");
        }
        String name = packageOf(id);
        String folder = "/java/" + name.replace('.', '/');
        return Map.of(
                "pom.xml",
                resource("maven-pom.xml")
                        .replace("@ID@", id)
                        .replace("@VERSION@", Template.class.getPackage().getImplementationVersion())
                        .replace(
                                "@DISTRIBUTION@",
                                home.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")),
                ".gitignore",
                "target/\n",
                "src/main" + folder + "/FlareGun.java",
                resource("FlareGun.java").replace("com.example.flare", name),
                "src/test" + folder + "/FlareGunTest.java",
                resource("FlareGunTest.java").replace("com.example.flare", name));
    }

    /** An id need not be a Java name, nor one that Windows allows for a folder. */
    static String packageOf(String id) {
        String word = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        boolean usable = SourceVersion.isName(word) && !word.matches("con|prn|aux|nul|com\\d|lpt\\d");
        return "com.example." + (usable ? word : "mod" + word);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream("template/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
