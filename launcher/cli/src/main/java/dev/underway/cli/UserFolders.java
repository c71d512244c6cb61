package dev.underway.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.TypeConversionException;

/** Where a user's files are, on each system. */
final class UserFolders {
    private UserFolders() {}

    /** Reads a path of the command line. A shell leaves the tilde in {@code --home=~/game} as it is. */
    static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        return text.matches("~([/\\\\].*)?")
                ? Path.of(System.getProperty("user.home"), text.substring(1))
                : Path.of(text);
    }

    static Path defaultHome() {
        return defaultHome(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static Path defaultHome(String system, Path user, Map<String, String> environment) {
        if (system.startsWith("Windows")) {
            return named(environment, "APPDATA")
                    .orElse(user.resolve("AppData/Roaming"))
                    .resolve("Underway");
        }
        Path home = named(environment, "HOME").orElse(user);
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Underway");
        }
        return named(environment, "XDG_DATA_HOME")
                .orElse(home.resolve(".local/share"))
                .resolve("underway");
    }

    private static Optional<Path> named(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
