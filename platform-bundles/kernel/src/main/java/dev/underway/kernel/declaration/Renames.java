package dev.underway.kernel.declaration;

import dev.underway.kernel.text.Json;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Old ids and the ids that they are now. The name {@code *} stands for every name of a mod. Immutable. */
public record Renames(Map<String, String> byOldId) {
    public static final Renames NONE = new Renames(Map.of());

    private static final String ALL = ":*";
    private static final Pattern NAME = Pattern.compile("([A-Za-z0-9_.-]+:)?([a-z0-9_./-]+|\\*)");

    /** Reads the object of {@code mod.json}, and reports each fault with its line. */
    static Renames read(String mod, Map<String, Json> entries, BiConsumer<Integer, String> faults) {
        Map<String, String> ids = new TreeMap<>();
        entries.forEach((key, value) -> {
            String old = within(mod, key);
            String next = within(mod, value.text());
            String entry = "\"" + key + "\" in \"renames\" ";
            if (!NAME.matcher(key.strip()).matches()
                    || value.type() != Json.Type.TEXT
                    || !NAME.matcher(value.text().strip()).matches()) {
                faults.accept(value.line(), entry + "needs a name on each side, like \"eel\": \"moray\"");
            } else if (!next.startsWith(mod + ":")) {
                faults.accept(value.line(), entry + "leads to another mod's id; that mod must declare it");
            } else if (old.endsWith(ALL) != next.endsWith(ALL)) {
                faults.accept(value.line(), entry + "needs * on both sides or on neither, like \"old-mod:*\": \"*\"");
            } else if (old.equals(next) || new Renames(ids).path(next).contains(old)) {
                faults.accept(value.line(), entry + "leads back to itself; take out the rename that no longer holds");
            } else {
                ids.put(old, next);
            }
        });
        return new Renames(Collections.unmodifiableMap(ids));
    }

    /** The last id of a chain of renames, or the text itself if it is no old id. */
    public String of(String text) {
        String last = text;
        if (step(text) != null) {
            for (String each : path(text)) {
                last = each;
            }
        }
        return last;
    }

    /** The mod that has taken over all of this one's ids, or else the mod itself. */
    public String ofMod(String mod) {
        String id = of(mod + ALL);
        return id.substring(0, id.length() - ALL.length());
    }

    /** It ends where an id repeats, since the renames of several mods may form a circle. */
    private Set<String> path(String from) {
        Set<String> path = new LinkedHashSet<>();
        String at = from;
        while (at != null && path.add(at)) {
            at = step(at);
        }
        return path;
    }

    private @Nullable String step(String text) {
        int colon = text.indexOf(':');
        String exact = colon < 0 ? null : byOldId.get(text);
        if (colon < 0 || exact != null) {
            return exact;
        }
        String heir = byOldId.get(text.substring(0, colon) + ALL);
        return heir == null || !NAME.matcher(text).matches()
                ? null
                : heir.substring(0, heir.length() - ALL.length()) + text.substring(colon);
    }

    private static String within(String mod, String name) {
        return name.contains(":") ? name.strip() : mod + ":" + name.strip();
    }
}
