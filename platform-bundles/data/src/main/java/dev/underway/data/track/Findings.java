package dev.underway.data.track;

import dev.underway.kernel.spi.Derivation;
import dev.underway.shared.text.Decoded;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wrong after one change. A mistake in an arriving mod refuses it. One that the change uncovers in a mod that
 * stays is only a warning, so that no mod can make another impossible to remove.
 */
public final class Findings {
    private static final int MOST_SHOWN = 20;

    private final Set<String> arriving;
    private final Map<String, Set<String>> errors = new LinkedHashMap<>();
    private final Set<Map.Entry<String, String>> warnings = new LinkedHashSet<>();

    public Findings(Set<String> arriving) {
        this.arriving = arriving;
    }

    public void error(Mistake mistake) {
        if (arriving.contains(mistake.place().mod())) {
            errors.computeIfAbsent(mistake.place().mod(), unused -> new LinkedHashSet<>())
                    .add(String.valueOf(mistake.getMessage()));
        } else {
            warn(mistake);
        }
    }

    public void warn(Mistake mistake) {
        warnings.add(Map.entry(mistake.place().mod(), String.valueOf(mistake.getMessage())));
    }

    /** Warns if a file was not UTF-8, and returns its text. */
    public String text(Place file, Decoded decoded) {
        if (decoded.guessedAt() > 0) {
            warn(new Mistake(
                    new Place(file.mod(), file.file(), decoded.guessedAt()),
                    "This is not UTF-8, so the file was read as Windows-1252. Save it as UTF-8."));
        }
        return decoded.text();
    }

    public Set<Map.Entry<String, String>> warnings() {
        return warnings;
    }

    /** Those that are new, or about a new version. */
    List<Map.Entry<String, String>> news(Set<Map.Entry<String, String>> told) {
        List<Map.Entry<String, String>> news = new ArrayList<>();
        warnings.stream()
                .filter(warning -> arriving.contains(warning.getKey()) || !told.contains(warning))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((mod, texts) -> shortened(texts).forEach(text -> news.add(Map.entry(mod, text))));
        return news;
    }

    /** Refuses the first mod that has a mistake, with all of its mistakes. */
    public void check() {
        errors.forEach((mod, texts) -> {
            throw new Derivation.Unfit(
                    mod, String.join("\n", shortened(texts)), "Correct the file, or tell the mod's author.");
        });
    }

    private static List<String> shortened(Collection<String> texts) {
        return Stream.concat(
                        texts.stream().limit(MOST_SHOWN),
                        texts.size() > MOST_SHOWN
                                ? Stream.of("There are " + (texts.size() - MOST_SHOWN) + " more.")
                                : Stream.of())
                .toList();
    }
}
