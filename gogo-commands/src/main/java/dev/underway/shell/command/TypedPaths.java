package dev.underway.shell.command;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Finds the files that a user means by the words that they typed. */
final class TypedPaths {
    private TypedPaths() {}

    static List<Path> resolve(Path folder, List<String> words) {
        List<Path> paths = words.stream().map(word -> resolve(folder, word)).toList();
        if (paths.size() > 1 && !Files.exists(paths.get(0))) {
            Path unquoted = resolve(folder, String.join(" ", words));
            if (Files.exists(unquoted)) {
                return List.of(unquoted);
            }
        }
        return paths;
    }

    static Path resolve(Path folder, String word) {
        try {
            Path asTyped = folder.resolve(word);
            if (Files.exists(asTyped)) {
                return asTyped.normalize();
            }
        } catch (InvalidPathException mayBeAnAddress) {
            // Windows allows no colon in a name, and so takes no file: address as a path.
        }
        try {
            String slashed = word.replace('\\', '/');
            if (slashed.startsWith("file:/")) {
                return Path.of(URI.create(slashed.replace(" ", "%20")));
            }
            if (slashed.equals("~") || slashed.startsWith("~/")) {
                return Path.of(System.getProperty("user.home"), slashed.substring(1));
            }
            Path portable = folder.resolve(slashed);
            return (Files.exists(portable) ? portable : folder.resolve(word)).normalize();
        } catch (IllegalArgumentException invalid) {
            throw new Refused("'" + word + "' is not a path on this system.\n  " + invalid.getMessage());
        }
    }
}
