package dev.underway.shared.yaml;

import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A file's text, with where its values are. A change replaces a value's own characters and no others.
 *
 * @param tail where a new key goes
 * @param flow whether the keys are in braces, as in JSON
 */
public record Document(String text, Map<String, Entry> entries, int tail, int indent, boolean flow) {
    public static final int MAX_BYTES = 256 * 1024;
    public static final Document NONE = new Document("", Map.of(), 0, 0, false);

    private static final String FORMAT_KEY = "_format";
    private static final String FORMAT = "1";
    private static final String HEAD =
            "# Edits apply while the game runs. Your comments are kept.\n" + FORMAT_KEY + ": " + FORMAT + "\n";

    public static byte[] bytesOf(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a plain file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        }
    }

    public static Document of(byte[] bytes) throws Unreadable {
        if (bytes.length > MAX_BYTES) {
            throw new Unreadable(0, "It is larger than " + MAX_BYTES / 1024 + " KiB. Take out what is not an option.");
        }
        Decoded decoded = Decoded.of(bytes);
        // Read as Windows-1252, the part that is UTF-8 would be garbled, and then be written back so.
        if (decoded.guessedAt() > 0
                && new String(bytes, StandardCharsets.UTF_8).chars().anyMatch(unit -> unit > 0x7f && unit != 0xfffd)) {
            throw new Unreadable(
                    decoded.guessedAt(), "This line is not UTF-8, as the rest is. Type its special characters again.");
        }
        Document document = Parser.parse(decoded.text());
        Entry format = document.entries.get(FORMAT_KEY);
        if (format != null && !FORMAT.equals(String.valueOf(format.text()).replaceFirst("\\.0+$", ""))) {
            throw new Unreadable(
                    format.line(), "This Underway reads format " + FORMAT + " only. Update it, or delete the file.");
        }
        return document;
    }

    /** The keys that have a single value. */
    public Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        entries.forEach((key, entry) -> {
            if (entry.text() != null) {
                texts.put(key, entry.text());
            }
        });
        return texts;
    }

    /** Throws rather than give a text that would not read back. */
    public Document with(Collection<Setting> settings) throws Unreadable {
        Map<String, String> before = texts();
        List<Setting> changed = settings.stream()
                .filter(setting -> !setting.text().equals(before.get(setting.key())))
                .toList();
        if (changed.isEmpty()) {
            return this;
        }
        StringBuilder edited = new StringBuilder(text);
        // From the end backwards, so that the earlier places stay true. In braces, new keys go first.
        if (!flow) {
            edited.insert(tail, added(changed));
        }
        Map<Entry, Setting> replaced =
                new TreeMap<>(Comparator.comparingInt(Entry::from).reversed());
        changed.forEach(setting ->
                Optional.ofNullable(entries.get(setting.key())).ifPresent(entry -> replaced.put(entry, setting)));
        replaced.forEach((entry, setting) -> edited.replace(
                entry.from(), entry.to(), (entry.fromKey() ? ": " : "") + entry.anchor() + setting.yaml()));
        if (flow) {
            edited.insert(tail, added(changed));
        }
        Document next = of(edited.toString().getBytes(StandardCharsets.UTF_8));
        Map<String, String> after = next.texts();
        if (!settings.stream().allMatch(setting -> setting.text().equals(after.get(setting.key())))) {
            throw new Unreadable(0, "Its form cannot be kept through this change. Write plain key: value lines.");
        }
        return next;
    }

    private String added(List<Setting> settings) {
        StringBuilder added = new StringBuilder(text.isEmpty() ? HEAD : "");
        for (Setting setting : settings) {
            if (!entries.containsKey(setting.key())) {
                added.append(
                        flow
                                ? setting.key() + ": " + setting.yaml() + ", "
                                : "\n" + setting.lines().indent(indent));
            }
        }
        boolean midLine = !flow && tail > 0 && text.charAt(tail - 1) != '\n';
        return (midLine && !added.isEmpty() ? "\n" : "") + added;
    }
}
