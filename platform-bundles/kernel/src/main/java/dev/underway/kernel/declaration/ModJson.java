package dev.underway.kernel.declaration;

import dev.underway.api.Order;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.text.Json;
import dev.underway.shared.text.Decoded;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code mod.json}, and reports all that is wrong with it at once. */
public final class ModJson {
    private static final int MAX_REPORTED = 20;
    private static final Pattern PACKAGE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$.]*");
    private static final Map<String, String> OTHER_NAMES =
            Map.of("dependencies", "depends", "requires", "depends", "breaks", "conflicts", "recommends", "optional");

    private final Map<String, Json> fields;
    private final Set<String> known = new TreeSet<>(Set.of("$schema"));
    private final List<String> errors = new ArrayList<>();

    private ModJson(Map<String, Json> fields) {
        this.fields = fields;
    }

    /**
     * Throws {@link Refusal}.
     *
     * @param source the name to blame while the id is not known
     * @param place where the mod is, as a message says it
     */
    public static Declaration read(byte[] bytes, String source, String place) {
        List<String> errors;
        try {
            Decoded decoded = Decoded.of(bytes);
            Json root = Json.parse(decoded.text());
            if (root.type() != Json.Type.OBJECT) {
                errors = List.of(at(root.line(), "write one object: { \"id\": \"reef\", \"version\": \"1.0.0\" }"));
            } else {
                ModJson reader = new ModJson(root.fields());
                Declaration declaration = reader.declaration();
                if (reader.errors.isEmpty()) {
                    return declaration;
                }
                errors = new ArrayList<>(reader.errors);
                errors.addAll(declaration.warnings());
            }
        } catch (Json.Malformed malformed) {
            errors = List.of(at(malformed.line(), String.valueOf(malformed.getMessage())));
        }
        throw new Refusal(
                source,
                Problem.failed(
                        "The mod in " + place + " cannot be read.\n"
                                + errors.stream().limit(MAX_REPORTED).collect(Collectors.joining("\n")),
                        "Correct the file, or ask the mod's author to."));
    }

    /** The keys that mean something. */
    static Set<String> keys() {
        ModJson reader = new ModJson(Map.of());
        reader.declaration();
        return reader.known;
    }

    private Declaration declaration() {
        field("format")
                .filter(value -> !value.text().strip().matches("1(\\.0+)?"))
                .ifPresent(value -> wrong(
                        "format", value, "this Underway reads format 1, so a later one needs an update of the game"));
        String id = required("id", "\"reef\"", Declaration::isId, "use " + Declaration.ID_RULE);
        String version = required(
                "version",
                "\"1.0.0\"",
                SemanticVersions::valid,
                "write three numbers, like \"1.2.0\" or \"1.2.0-beta.1\"");
        Order order = Order.DEFAULT;
        for (String other : names("before", Declaration::isId, "a mod's id")) {
            order = order.before(other);
        }
        for (String other : names("after", Declaration::isId, "a mod's id")) {
            order = order.after(other);
        }
        String name = text("name", "");
        text("website", "");
        names("authors", author -> true, "a name");
        return new Declaration(
                id,
                version,
                name.isEmpty() ? id : name,
                text("description", ""),
                text("preview", ""),
                ranges("depends", id),
                ranges("optional", id),
                ranges("conflicts", id),
                field("underway").map(value -> range("underway", value)).orElse(Range.ANY),
                order,
                names("exports", PACKAGE.asMatchPredicate(), "a Java package"),
                flag("enabled", true),
                flag("base", false),
                stopFirst(),
                network(),
                renames(id),
                unknownKeys());
    }

    private String required(String key, String example, Predicate<String> valid, String fix) {
        Json value = field(key).orElse(null);
        if (value == null) {
            errors.add(at(1, "\"" + key + "\" is missing; add \"" + key + "\": " + example));
            return "";
        }
        String text = value.text().strip();
        if (value.type() != Json.Type.TEXT || !valid.test(text)) {
            wrong(key, value, fix);
        }
        return text;
    }

    private String text(String key, String fallback) {
        return field(key)
                .map(value -> {
                    if (value.type() != Json.Type.TEXT) {
                        wrong(key, value, "write text in double quotes");
                    }
                    return Faults.printable(value.text().strip());
                })
                .orElse(fallback);
    }

    private boolean flag(String key, boolean fallback) {
        return field(key)
                .map(value -> {
                    if (value.type() != Json.Type.FLAG) {
                        wrong(key, value, "write true or false, without quotes");
                    }
                    return value.text().equals("true");
                })
                .orElse(fallback);
    }

    private boolean stopFirst() {
        Optional<Json> swap = field("swap");
        swap.filter(value -> !value.text().equals("stop-first"))
                .ifPresent(value -> wrong("swap", value, "write \"stop-first\", or leave it out"));
        return swap.isPresent();
    }

    private String network() {
        Optional<Json> part = field("network");
        part.filter(value -> !Set.of("required", "optional", "local").contains(value.text()))
                .ifPresent(value -> wrong("network", value, "write \"required\", \"optional\" or \"local\""));
        return part.map(Json::text).orElse("optional");
    }

    private Renames renames(String self) {
        Optional<Json> renames = field("renames");
        renames.filter(value -> value.type() != Json.Type.OBJECT)
                .ifPresent(value -> wrong("renames", value, "write old and new names, like { \"eel\": \"moray\" }"));
        return Renames.read(
                self, renames.map(Json::fields).orElse(Map.of()), (line, fault) -> errors.add(at(line, fault)));
    }

    /** One name needs no brackets. */
    private List<String> names(String key, Predicate<String> valid, String what) {
        List<String> names = new ArrayList<>();
        for (Json item : field(key)
                .map(value -> value.type() == Json.Type.LIST ? value.items() : List.of(value))
                .orElse(List.of())) {
            if (item.type() == Json.Type.TEXT && valid.test(item.text().strip())) {
                names.add(item.text().strip());
            } else {
                wrong(key, item, "write " + what + " in double quotes");
            }
        }
        return List.copyOf(names);
    }

    /** A list of ids stands for any version of each. */
    private Map<String, Range> ranges(String key, String self) {
        Map<String, Range> ranges = new TreeMap<>();
        Json value = field(key).orElse(null);
        if (value != null && value.type() == Json.Type.OBJECT) {
            value.fields().forEach((mod, range) -> {
                if (!Declaration.isId(mod.strip())) {
                    errors.add(at(
                            range.line(),
                            "\"" + mod + "\" in \"" + key + "\" is no mod's id"
                                    + (mod.equals("underway")
                                            ? "; give the platform's range as \"underway\", beside \"id\""
                                            : "")));
                }
                ranges.put(mod.strip(), range(key + "." + mod, range));
            });
        } else {
            names(key, Declaration::isId, "a mod's id").forEach(mod -> ranges.put(mod, Range.ANY));
        }
        if (value != null && ranges.containsKey(self)) {
            errors.add(at(value.line(), "\"" + key + "\" names the mod itself; take it out"));
        }
        return Collections.unmodifiableMap(ranges);
    }

    private Range range(String key, Json value) {
        Optional<Range> range = value.type() == Json.Type.TEXT ? Range.parse(value.text()) : Optional.empty();
        if (range.isEmpty()) {
            wrong(key, value, "write a range like \"*\", \"^1.2.0\" or \">=1.0.0 <2.0.0\"");
        }
        return range.orElse(Range.ANY);
    }

    /** Only a warning, so that a mod for a later platform still loads. */
    private List<String> unknownKeys() {
        return fields.entrySet().stream()
                .filter(field -> !known.contains(field.getKey()))
                .limit(MAX_REPORTED)
                .map(field -> (at(field.getValue().line(), "\"" + field.getKey() + "\" means nothing to Underway") + " "
                                + Nearest.hint(OTHER_NAMES.getOrDefault(field.getKey(), field.getKey()), known))
                        .strip())
                .toList();
    }

    private Optional<Json> field(String key) {
        known.add(key);
        return Optional.ofNullable(fields.get(key)).filter(value -> value.type() != Json.Type.NULL);
    }

    private void wrong(String key, Json value, String fix) {
        String shown = switch (value.type()) {
            case TEXT ->
                "\"" + value.text().substring(0, Math.min(80, value.text().length())) + "\"";
            case OBJECT -> "an object";
            case LIST -> "a list";
            default -> value.text();
        };
        errors.add(at(value.line(), "\"" + key + "\" cannot be " + shown + "; " + fix));
    }

    private static String at(int line, String phrase) {
        return Declaration.FILE + ":" + line + ": " + Faults.printable(phrase).replace("\n", "\\n") + ".";
    }
}
