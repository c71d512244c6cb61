package dev.underway.baseline;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one package promises.
 *
 * @param version empty for a package that is not exported by a bundle
 * @param types by name within the package
 */
record Surface(String version, SortedMap<String, Type> types) {
    private static final String VERSION = "version";
    private static final String INDENT = "  ";

    /** A type's role, kind and modifiers, and for each member or supertype all that is promised of it. */
    record Type(String traits, SortedMap<String, String> members) {
        boolean is(String trait) {
            return List.of(traits.split(" ")).contains(trait);
        }
    }

    static Surface parse(String text) {
        String version = "";
        SortedMap<String, Type> types = new TreeMap<>();
        SortedMap<String, String> members = new TreeMap<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            String[] parts = line.strip().split(":", 2);
            String traits = parts.length == 2 ? parts[1].strip() : "";
            if (line.startsWith(INDENT)) {
                members.put(parts[0], traits);
            } else if (parts[0].equals(VERSION)) {
                version = traits;
            } else {
                members = new TreeMap<>();
                types.put(parts[0], new Type(traits, members));
            }
        }
        return new Surface(version, types);
    }

    String text() {
        StringBuilder text = new StringBuilder(version.isEmpty() ? "" : line(VERSION, version));
        types.forEach((name, type) -> {
            text.append(text.isEmpty() ? "" : "\n").append(line(name, type.traits()));
            type.members().forEach((member, traits) -> text.append(INDENT).append(line(member, traits)));
        });
        return text.toString();
    }

    private static String line(String key, String traits) {
        return key + (traits.isEmpty() ? "" : ": " + traits) + "\n";
    }
}
