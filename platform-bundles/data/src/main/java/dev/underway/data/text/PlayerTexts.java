package dev.underway.data.text;

import dev.underway.api.Log;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.data.track.SourceFile;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The player's own language files, {@code config/lang/MOD/LANGUAGE.yaml}, which prevail over every mod's. A file with a
 * mistake keeps what it last said. One thread at a time.
 */
final class PlayerTexts {
    private static final String HEADING =
            "# Your own texts for this mod. To change one, take the # off its line.\n$format: 1\n";

    private record Read(String stamp, Optional<LanguageFile.Table> table) {}

    private final Path folder;
    private final Log log;
    private final Map<Path, Read> files = new TreeMap<>();
    private volatile List<LanguageFile.Table> tables = List.of();

    PlayerTexts(Path folder, Log log) {
        this.folder = folder;
        this.log = log;
    }

    List<LanguageFile.Table> tables() {
        return tables;
    }

    /** Reads the files that have changed, and says whether any text has. */
    boolean look() {
        List<Path> present;
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder, 2) : Stream.of()) {
            present = all.filter(file -> folder.relativize(file).getNameCount() == 2
                            && file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
                    .toList();
        } catch (IOException | UncheckedIOException beingChanged) {
            return false;
        }
        files.keySet().retainAll(present);
        present.forEach(this::read);
        List<LanguageFile.Table> before = tables;
        tables = files.values().stream()
                .flatMap(read -> read.table().stream())
                .filter(table -> !table.texts().isEmpty())
                .toList();
        return !tables.equals(before);
    }

    /** Adds defaults as comments, so that a mod's later wording is not hidden by its earlier one. */
    void offer(String mod, Map<String, String> defaults) {
        Path file = folder.resolve(mod).resolve("en.yaml");
        try {
            String text = Files.exists(file) ? Decoded.of(bytes(file)).text() : HEADING;
            String more = new TreeMap<>(defaults)
                    .entrySet().stream()
                            .filter(each -> !Pattern.compile("(?m)^[#\\s]*\"?" + Pattern.quote(each.getKey()) + "\"?:")
                                    .matcher(text)
                                    .find())
                            .map(each ->
                                    "# " + (each.getKey().matches("[\\w.-]+") ? each.getKey() : quoted(each.getKey()))
                                            + ": " + quoted(each.getValue()) + "\n")
                            .collect(Collectors.joining());
            if (!more.isEmpty()) {
                AtomicFiles.write(file, text + (text.endsWith("\n") ? "" : "\n") + more);
            }
        } catch (IOException | Mistake failure) {
            log.warn("The default texts of " + mod + " could not be added to " + file + ": " + failure.getMessage());
        }
    }

    private void read(Path file) {
        String stamp = file.toFile().lastModified() + " " + file.toFile().length();
        Read last = files.getOrDefault(file, new Read("", Optional.empty()));
        if (!last.stamp().equals(stamp)) {
            try {
                Findings findings = new Findings(Set.of());
                files.put(
                        file,
                        new Read(
                                stamp,
                                Optional.of(LanguageFile.read(
                                        place(file), findings.text(place(file), Decoded.of(bytes(file)))))));
                findings.warnings().forEach(warning -> log.warn(warning.getValue()));
            } catch (IOException | Mistake failure) {
                files.put(file, new Read(stamp, last.table()));
                log.warn((failure instanceof Mistake ? "" : file + " cannot be read: ") + failure.getMessage());
            }
        }
    }

    private byte[] bytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SourceFile.read(in, place(file));
        }
    }

    private Place place(Path file) {
        return new Place(folder.relativize(file).getName(0).toString(), file.toString(), 0);
    }

    private static String quoted(String text) {
        return "\""
                + Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\"\\\\]")
                        .matcher(text)
                        .replaceAll(found -> found.group().matches("[\"\\\\]")
                                ? "\\\\$0"
                                : "\\\\u"
                                        + HexFormat.of()
                                                .toHexDigits(found.group().charAt(0)))
                + "\"";
    }
}
