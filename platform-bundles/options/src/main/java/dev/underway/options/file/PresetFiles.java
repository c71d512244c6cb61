package dev.underway.options.file;

import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.yaml.Document;
import dev.underway.shared.yaml.Entry;
import dev.underway.shared.yaml.Setting;
import dev.underway.shared.yaml.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The presets that players save, as {@code config/MOD/presets/NAME.yaml}. Each has the form of an options file. */
public final class PresetFiles {
    private static final String ENDING = ".yaml";
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 _-]{0,63}(?<! )");

    private final Path home;

    /** One preset as it was read. */
    public record Saved(String file, Map<String, Entry> entries) {}

    public PresetFiles(Path home) {
        this.home = home;
    }

    public List<String> names(String mod) {
        try (Stream<Path> files = Files.list(home.resolve(folder(mod)))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(ENDING))
                    .map(file -> file.substring(0, file.length() - ENDING.length()))
                    .filter(NAME.asMatchPredicate())
                    .sorted()
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    public Saved read(String mod, String name) {
        String file = file(mod, name);
        try {
            return new Saved(
                    file, Document.of(Document.bytesOf(home.resolve(file))).entries());
        } catch (Unreadable unreadable) {
            throw new IllegalArgumentException(unreadable.in(file));
        } catch (IOException failure) {
            throw new IllegalArgumentException(file + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    public synchronized void write(String mod, String name, List<Setting> settings) {
        String file = file(mod, name);
        Path path = home.resolve(file);
        try {
            Document before = Files.exists(path) ? Document.of(Document.bytesOf(path)) : Document.NONE;
            AtomicFiles.write(path, before.with(settings).text());
        } catch (Unreadable unreadable) {
            throw new IllegalArgumentException(unreadable.in(file));
        } catch (IOException failure) {
            throw new IllegalArgumentException(file + " cannot be written: " + failure.getMessage(), failure);
        }
    }

    private static String file(String mod, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a preset. Use up to 64 ASCII letters, digits, spaces, - and _.");
        }
        return folder(mod) + "/" + name + ENDING;
    }

    private static String folder(String mod) {
        return "config/" + mod + "/presets";
    }
}
