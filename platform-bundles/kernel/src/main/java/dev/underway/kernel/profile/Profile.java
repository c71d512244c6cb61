package dev.underway.kernel.profile;

import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.store.Sources;
import dev.underway.kernel.text.Json;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The exact releases that run together.
 *
 * @param sources by hash, for those that can be fetched
 */
public record Profile(List<Release> mods, Map<String, String> sources) {
    private static final int FORMAT = 1;

    public String sourceOf(Release mod) {
        return sources.getOrDefault(mod.hash(), "");
    }

    /** Ids, versions, hashes and sources hold nothing that JSON would have to escape. */
    String text() {
        return mods.stream()
                .map(mod -> "\n    { \"id\": \"%s\", \"version\": \"%s\", \"sha256\": \"%s\"%s }"
                        .formatted(
                                mod.id(),
                                mod.version(),
                                mod.hash(),
                                sourceOf(mod).isEmpty() ? "" : ", \"source\": \"" + sourceOf(mod) + "\""))
                .collect(Collectors.joining(",", "{\n  \"format\": " + FORMAT + ",\n  \"mods\": [", "\n  ]\n}\n"));
    }

    /** Throws {@link Flaw}. */
    static Profile read(InputStream in) throws IOException {
        String fix = "Correct it, or save or export the profile again.";
        Json root;
        try {
            root = Json.parse(Decoded.of(in.readNBytes(Json.MAX_BYTES)).text());
        } catch (Json.Malformed malformed) {
            throw new Flaw("is damaged at line " + malformed.line() + ": " + malformed.getMessage(), fix);
        }
        String format = text(root, "format").replaceFirst("\\.0+$", "");
        Json list = root.fields().get("mods");
        if (format.matches("\\d{1,9}") && Integer.parseInt(format) > FORMAT) {
            throw new Flaw("was written by a newer Underway, in format " + format, "Update the game.");
        } else if (!format.equals(Integer.toString(FORMAT)) || list == null || list.type() != Json.Type.LIST) {
            throw new Flaw("is not a profile: it needs \"format\" and \"mods\"", fix);
        }
        Map<String, Release> mods = new TreeMap<>();
        Map<String, String> sources = new HashMap<>();
        for (Json item : list.items()) {
            Release mod = new Release(
                    text(item, "id"),
                    text(item, "version"),
                    text(item, "sha256").toLowerCase(Locale.ROOT));
            if (!Declaration.isId(mod.id())
                    || !mod.version().matches("[\\w.+-]+")
                    || !mod.hash().matches("[0-9a-f]{64}")
                    || mods.put(mod.id(), mod) != null) {
                throw new Flaw(
                        "is damaged at line " + item.line()
                                + ": each mod needs an \"id\" of its own, a \"version\" and a \"sha256\"",
                        fix);
            }
            String source = text(item, "source");
            if (Sources.SPELLING.matcher(source).matches()) {
                sources.put(mod.hash(), source);
            } else if (!source.isEmpty()) {
                throw new Flaw(
                        "is damaged at line " + item.line() + ": a \"source\" is written mvn:GROUP/ARTIFACT/VERSION",
                        fix);
            }
        }
        return new Profile(List.copyOf(mods.values()), Map.copyOf(sources));
    }

    private static String text(Json object, String key) {
        Json value = object.fields().get(key);
        return value == null ? "" : value.text().strip();
    }
}
