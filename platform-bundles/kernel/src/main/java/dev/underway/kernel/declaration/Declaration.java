package dev.underway.kernel.declaration;

import dev.underway.api.Order;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A mod's {@code mod.json}, or the little that a bundle without one says in its manifest.
 *
 * @param platform the versions of Underway that it runs on
 * @param order the mods that it goes before and after
 * @param network its part in a network game: required, optional or local
 * @param warnings what is odd in the file, in sentences
 */
public record Declaration(
        String id,
        String version,
        String name,
        String description,
        String preview,
        Map<String, Range> depends,
        Map<String, Range> optional,
        Map<String, Range> conflicts,
        Range platform,
        Order order,
        List<String> exports,
        boolean enabled,
        boolean base,
        boolean stopFirst,
        String network,
        Renames renames,
        List<String> warnings) {
    public static final String FILE = "mod.json";
    public static final String ID_RULE = "up to 200 letters, digits and - _ . and neither 'game' nor 'underway'";

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,199}");
    private static final Set<String> RESERVED = Set.of("game", "underway", "system.bundle");

    public static Declaration plain(String id, String version, String name, String description, boolean stopFirst) {
        return new Declaration(
                id,
                version,
                name,
                description,
                "",
                Map.of(),
                Map.of(),
                Map.of(),
                Range.ANY,
                Order.DEFAULT,
                List.of(),
                true,
                false,
                stopFirst,
                "optional",
                Renames.NONE,
                List.of());
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches() && !RESERVED.contains(text);
    }

    public Declaration stoppingFirst() {
        return new Declaration(
                id,
                version,
                name,
                description,
                preview,
                depends,
                optional,
                conflicts,
                platform,
                order,
                exports,
                enabled,
                base,
                true,
                network,
                renames,
                warnings);
    }

    /** Whether it has no say on other mods, or on the platform's version. */
    public boolean standsAlone() {
        return depends.isEmpty()
                && optional.isEmpty()
                && conflicts.isEmpty()
                && !base
                && order.before().isEmpty()
                && order.after().isEmpty()
                && platform.equals(Range.ANY);
    }

    /** The mods that it needs or can use, by id. */
    public Stream<String> uses() {
        return Stream.concat(depends.keySet().stream(), optional.keySet().stream())
                .sorted();
    }

    /** The manifest headers of the bundle that is made for it. */
    public Map<String, String> headers() {
        return new TreeMap<>(Map.of(
                "Manifest-Version",
                "1.0",
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                id,
                "Bundle-Version",
                SemanticVersions.forOsgi(version)));
    }
}
