package dev.underway.agent;

import dev.underway.shared.text.Decoded;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The file that says how to attach to one game.
 *
 * @param tick the methods that each begin a tick, as {@code full.Class.method}
 * @param idle the methods that the game calls while it is paused
 * @param expose packages, each of which may end in {@code .*}
 * @param ssh {@code PORT} or {@code ADDRESS:PORT}
 */
public record AgentFile(
        Path file,
        List<String> tick,
        List<String> idle,
        List<String> expose,
        Path home,
        List<Path> mods,
        Optional<String> ssh) {
    private static final int MAX_BYTES = 64 * 1024;
    private static final List<String> KEYS = List.of("tick", "idle", "expose", "home", "mods", "ssh", "format");
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern LINE = Pattern.compile("([\\w-]+)\\h*[=:]\\h*(.*)");

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static AgentFile read(String typed) {
        Path file = path(Path.of(""), typed, typed).toAbsolutePath();
        Map<String, String> values = values(file);
        Path folder = file.resolveSibling("");
        List<String> tick = methods(file, values, "tick");
        if (tick.isEmpty()) {
            throw wrong(
                    file,
                    "It does not name the game's tick method.",
                    "Add a line such as: tick = com.example.Game.update");
        }
        List<String> expose = list(values, "expose");
        for (String name : expose) {
            if (!name.matches(NAME + "(?:\\." + NAME + ")*+(?:\\.\\*)?")) {
                throw wrong(
                        file,
                        "'" + name + "' is not a package.",
                        "Write: expose = com.example.api, com.example.world.*");
            }
        }
        Optional<String> ssh = Optional.ofNullable(values.get("ssh")).filter(value -> !value.isEmpty());
        if (ssh.isPresent() && !ssh.get().matches("(\\S+:)?[0-9]{1,5}")) {
            throw wrong(file, "'" + ssh.get() + "' is not a port.", "Write: ssh = 2222");
        }
        String home = values.getOrDefault("home", "");
        return new AgentFile(
                file,
                tick,
                methods(file, values, "idle"),
                expose,
                path(folder, home.isEmpty() ? "underway" : unquoted(home), file),
                list(values, "mods").stream()
                        .map(name -> path(folder, name, file))
                        .toList(),
                ssh);
    }

    /** Not {@code Properties}, which would take the backslashes of a Windows path for escapes. */
    private static Map<String, String> values(Path file) {
        Map<String, String> values = new HashMap<>();
        List<String> lines = text(file).lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index)
                    .replaceFirst("(^|\\h)#.*", "")
                    .replaceAll("\\h", " ")
                    .strip();
            Matcher pair = LINE.matcher(line);
            String place = file + ":" + (index + 1);
            if (pair.matches()) {
                String key = pair.group(1).toLowerCase(Locale.ROOT);
                if (!KEYS.contains(key)) {
                    throw wrong(
                            place,
                            "There is no setting '" + key + "'.",
                            Nearest.hint(key, KEYS) + "The settings are: " + String.join(", ", KEYS) + ".");
                } else if (key.equals("format") && !unquoted(pair.group(2)).equals("1")) {
                    throw wrong(
                            place,
                            "It is in format " + pair.group(2) + ", and this Underway reads format 1.",
                            "Update the agent.");
                } else if (values.put(key, pair.group(2)) != null) {
                    throw wrong(place, "'" + key + "' is set twice.", "Keep one line, with commas between its values.");
                }
            } else if (!line.isEmpty()) {
                throw wrong(place, "This line is not a setting.", "Write: name = value");
            }
        }
        return values;
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw wrong(file, "It is larger than 64 KB.", "Name the agent's own small text file.");
            }
            return Decoded.of(bytes).text();
        } catch (IOException failure) {
            throw wrong(
                    file,
                    Files.exists(file) ? "It cannot be read: " + failure.getMessage() : "There is no such file.",
                    "Correct the path after underway-agent.jar=");
        }
    }

    private static List<String> methods(Path file, Map<String, String> values, String key) {
        List<String> methods = list(values, key).stream()
                .map(name -> name.replaceFirst("\\(\\)$", "").replaceFirst("#|::", "."))
                .toList();
        for (String method : methods) {
            if (!method.matches(NAME + "(?:\\." + NAME + ")++")) {
                throw wrong(
                        file,
                        "'" + method + "' is not a method.",
                        "Write its class and its name, without parameters: " + key + " = com.example.Game.update");
            }
        }
        return methods;
    }

    private static List<String> list(Map<String, String> values, String key) {
        return Stream.of(values.getOrDefault(key, "").split(",", -1))
                .map(AgentFile::unquoted)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static String unquoted(String value) {
        return value.strip().replaceAll("^[\"'\u201c\u2018]|[\"'\u201d\u2019]$", "");
    }

    private static Path path(Path folder, String typed, Object file) {
        try {
            return folder.resolve(
                            typed.matches("~([/\\\\].*)?")
                                    ? System.getProperty("user.home") + typed.substring(1)
                                    : typed)
                    .normalize();
        } catch (InvalidPathException failure) {
            throw wrong(file, "'" + typed + "' is not a path here.", failure.getReason() + ".");
        }
    }

    private static IllegalArgumentException wrong(Object place, String cause, String fix) {
        return new IllegalArgumentException(
                ("Underway cannot use " + place + "\n  " + cause + "\n  " + fix).replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }
}
