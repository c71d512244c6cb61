package dev.underway.data.text;

import com.ibm.icu.text.PluralRules;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every text in every language, and how one is looked up and filled in. Immutable. */
record Library(Map<Locale, Map<String, String>> tables) {
    static final int MAX_INCLUDES = 100;
    private static final int MAX_RESULT = 100_000;
    private static final Pattern MARK = Pattern.compile("\\{(\\d{1,2})}|\\[([\\p{L}\\p{N}_.:/-]{1,500})]");
    private static final Set<String> PLURALS = Set.of("zero", "one", "two", "few", "many", "other");

    /** Later tables prevail. One that has a text's plural forms has all of them. */
    static Library of(List<LanguageFile.Table> inOrder) {
        Map<Locale, Map<String, String>> tables = new HashMap<>();
        for (LanguageFile.Table table : inOrder) {
            Map<String, String> texts = tables.computeIfAbsent(table.language(), unused -> new HashMap<>());
            if (!texts.isEmpty()) {
                table.texts().keySet().stream()
                        .filter(key -> key.endsWith(".other"))
                        .forEach(key -> texts.remove(key.substring(0, key.lastIndexOf('.'))));
            }
            texts.putAll(table.texts());
        }
        return new Library(tables);
    }

    String get(Locale language, String key, Object[] arguments) {
        StringBuilder text = new StringBuilder();
        new Filling(language, arguments, text).add(key);
        return text.toString();
    }

    Optional<String> find(Locale language, String key, Object[] arguments) {
        for (Locale each : fallbacks(language)) {
            Map<String, String> texts = tables.getOrDefault(each, Map.of());
            String text = texts.get(key);
            if (text == null && texts.containsKey(key + ".other")) {
                // The rules are those of the language that the text is in, which may be the fallback.
                String form = Stream.of(arguments)
                        .filter(Number.class::isInstance)
                        .findFirst()
                        .map(count -> PluralRules.forLocale(each.equals(Locale.ENGLISH) ? each : language)
                                .select(((Number) count).doubleValue()))
                        .orElse("other");
                text = texts.getOrDefault(key + "." + form, texts.get(key + ".other"));
            }
            if (text != null) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    List<String> keys(String prefix) {
        return tables.values().stream()
                .flatMap(texts -> texts.keySet().stream()
                        .filter(key -> key.startsWith(prefix))
                        .map(key -> {
                            int dot = key.lastIndexOf('.');
                            return PLURALS.contains(key.substring(dot + 1))
                                            && texts.containsKey(key.substring(0, dot + 1) + "other")
                                    ? key.substring(0, dot)
                                    : key;
                        }))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Locale> fallbacks(Locale language) {
        List<Locale> chain = new ArrayList<>();
        for (String tag = language.stripExtensions().toLanguageTag();
                !tag.isEmpty();
                tag = tag.substring(0, Math.max(0, tag.lastIndexOf('-')))) {
            chain.add(Locale.forLanguageTag(tag));
        }
        chain.add(Locale.ENGLISH);
        return chain;
    }

    /** One pass, so that what an argument holds is never read as a key. */
    private final class Filling {
        private final Locale language;
        private final Object[] arguments;
        private final StringBuilder out;
        private final Set<String> open = new HashSet<>();
        private int includes;

        Filling(Locale language, Object[] arguments, StringBuilder out) {
            this.language = language;
            this.arguments = arguments;
            this.out = out;
        }

        void add(String key) {
            Optional<String> text = includes++ > MAX_INCLUDES || out.length() > MAX_RESULT || open.contains(key)
                    ? Optional.empty()
                    : find(language, key, arguments);
            if (text.isEmpty()) {
                out.append('<').append(key).append('>');
                return;
            }
            open.add(key);
            Matcher mark = MARK.matcher(text.get());
            while (mark.find()) {
                mark.appendReplacement(out, "");
                if (mark.group(1) != null) {
                    argument(Integer.parseInt(mark.group(1)), mark.group());
                } else {
                    include(key, mark.group(2));
                }
            }
            mark.appendTail(out);
            open.remove(key);
        }

        private void argument(int index, String written) {
            Object value = index < arguments.length ? arguments[index] : written;
            out.append(
                    value instanceof Number ? NumberFormat.getInstance(language).format(value) : value);
        }

        /** A bare word that is no key, as in "Press [E]", stays as it is. */
        private void include(String from, String name) {
            String key = name.contains(":") ? name : from.substring(0, from.indexOf(':') + 1) + name;
            if (name.matches(".*\\w[.:]\\w.*") || find(language, key, arguments).isPresent()) {
                add(key);
            } else {
                out.append('[').append(name).append(']');
            }
        }
    }
}
