package dev.underway.options;

import dev.underway.options.file.OptionFile;
import dev.underway.shared.text.Nearest;
import dev.underway.shared.yaml.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A file as one declaration understands it.
 *
 * @param texts a value for every option: the file's, or where that is wrong the last good one
 */
record Reading(Map<String, String> texts, List<String> problems) {
    static Reading of(Form<?> form, OptionFile.View file, String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>(file.problems());
        form.stored().forEach(rule -> {
            Entry entry = file.entries().get(rule.key());
            String text = rule.initial();
            try {
                text = entry == null ? text : rule.read(entry.scalar());
            } catch (IllegalArgumentException wrong) {
                text = rule.tryRead(file.good().get(rule.key())).orElse(text);
                problems.add(name + ":" + Objects.requireNonNull(entry).line() + ": " + rule.key() + " stays " + text
                        + ". " + wrong.getMessage());
            }
            texts.put(rule.key(), rule.tryRead(file.held().get(rule.key())).orElse(text));
        });
        Set<String> keys = form.rules().keySet();
        file.entries().forEach((key, entry) -> {
            // A key that resembles no option may be another version's, and is no cause for a warning.
            if (!keys.contains(key)) {
                Nearest.to(key, keys)
                        .filter(meant -> Nearest.distance(key, meant) <= 2)
                        .ifPresent(meant -> problems.add(name + ":" + entry.line() + ": " + key
                                + " is no option, and is ignored. Did you mean " + meant + "?"));
            }
        });
        return new Reading(texts, problems);
    }
}
