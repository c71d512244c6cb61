package dev.underway.options;

import dev.underway.options.file.PresetFiles;
import dev.underway.shared.yaml.Entry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A mod's presets: those that it declares, and those that the player has saved. */
final class Presets {
    static final String DEFAULT = "default";

    private Presets() {}

    static List<String> declared(List<Sheet<?>> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.form().presets().keySet().stream())
                .distinct()
                .toList();
    }

    /** The values of a saved preset that are for this sheet. Keys that it does not know are for another version. */
    static Map<String, String> read(Sheet<?> sheet, PresetFiles.Saved saved) {
        Map<String, String> texts = new HashMap<>();
        sheet.form().stored().forEach(rule -> {
            Entry entry = saved.entries().get(rule.key());
            if (entry != null) {
                try {
                    texts.put(rule.key(), rule.read(entry.scalar()));
                } catch (IllegalArgumentException wrong) {
                    throw new IllegalArgumentException(
                            saved.file() + ":" + entry.line() + ": " + rule.key() + ": " + wrong.getMessage());
                }
            }
        });
        return texts;
    }

    /** Changes every sheet or none. What the host sets is left out. Game thread. */
    static void apply(List<Sheet<?>> sheets, Function<Sheet<?>, Map<String, String>> values) {
        Map<Sheet<?>, Map<String, String>> changes = new LinkedHashMap<>();
        for (Sheet<?> sheet : sheets) {
            Map<String, String> texts = new HashMap<>(values.apply(sheet));
            texts.keySet().removeIf(key -> sheet.fromHost(sheet.form().rule(key)));
            sheet.check(texts);
            changes.put(sheet, texts);
        }
        changes.forEach(Sheet::change);
    }
}
