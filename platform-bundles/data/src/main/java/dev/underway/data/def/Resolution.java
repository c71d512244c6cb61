package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Views;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each def what it inherits. A def whose own text and parent have not changed keeps its node. */
final class Resolution {
    private static final int MAX_GENERATIONS = 32;
    private static final int MAX_NAMES_TO_COMPARE = 2_000;

    /** One def after inheritance, and the parent that it was made from. */
    record Merged(Node parent, Node result) {}

    private final Map<Id, Node> defs;
    private final Map<Node, Merged> before;
    private final Map<Node, Merged> after = new HashMap<>();

    Resolution(Map<Id, Node> defs, Map<Node, Merged> before) {
        this.defs = defs;
        this.before = before;
    }

    Map<Node, Merged> memory() {
        return after;
    }

    /** Without the abstract ones, and those that cannot be resolved. */
    Map<Id, Node> resolveAll(Findings findings) {
        Map<Id, Node> resolved = new LinkedHashMap<>(2 * defs.size());
        defs.forEach((id, def) -> {
            try {
                Node whole = def.attributes().containsKey("parent") ? resolve(def, new ArrayList<>()) : def;
                if (!def.flag("abstract")) {
                    resolved.put(id, whole);
                }
            } catch (Mistake mistake) {
                findings.error(mistake);
            }
        });
        return resolved;
    }

    /** "Did you mean X? ", among the defs of the same mod or of the same name. */
    static String nearest(String typed, Collection<Id> ids) {
        String mod = typed.substring(0, typed.indexOf(':') + 1);
        String name = ":" + typed.substring(mod.length());
        return Nearest.hint(
                typed,
                ids.stream()
                        .map(Id::toString)
                        .filter(id -> id.startsWith(mod) || id.endsWith(name))
                        .limit(MAX_NAMES_TO_COMPARE)
                        .toList());
    }

    private Node resolve(Node def, List<Node> heirs) {
        Optional<String> named = def.attribute("parent");
        Merged done = after.get(def);
        if (named.isEmpty() || done != null) {
            return done == null ? def : done.result();
        }
        if (heirs.contains(def) || heirs.size() == MAX_GENERATIONS) {
            throw heirs.get(0)
                    .mistake((heirs.contains(def)
                                    ? "These defs inherit from one another in a circle: "
                                    : "This line of parents is longer than " + MAX_GENERATIONS + ": ")
                            + heirs.stream()
                                    .map(heir -> heir.attribute("id").orElseThrow())
                                    .collect(Collectors.joining(", "))
                            + ". Drop a parent.");
        }
        heirs.add(def);
        Id id = def.id(named.get());
        Node own = defs.get(id);
        if (own == null) {
            throw def.mistake("The parent " + id + " is no def. " + nearest(id.toString(), defs.keySet())
                    + "If it is another mod's, list that mod under \"depends\".");
        }
        Node parent = resolve(own, heirs);
        Merged known = before.get(def);
        Merged merged =
                known != null && known.parent().equals(parent) ? known : new Merged(parent, merge(parent, def, true));
        after.put(def, merged);
        return merged.result();
    }

    /** Fields merge by name, and text and lists are replaced. */
    private static Node merge(Node parent, Node heir, boolean top) {
        if (heir.flag("append")) {
            return new Node(
                    heir.name(),
                    Map.of(),
                    "",
                    Stream.concat(Shapes.members(parent).stream(), Shapes.members(heir).stream())
                            .toList(),
                    heir.place());
        } else if (!top
                && (heir.isList()
                        || parent.isList()
                        || !heir.text().isEmpty()
                        || Views.fields(heir).isEmpty())) {
            return heir;
        }
        Map<String, Node> own = new LinkedHashMap<>();
        List<Node> repeated = new ArrayList<>();
        Views.fields(heir).stream()
                .filter(field -> !(top && field.name().equals("id")))
                .forEach(field -> {
                    if (own.putIfAbsent(field.name(), field) != null) {
                        repeated.add(field);
                    }
                });
        List<Node> fields = new ArrayList<>();
        for (Node inherited : Views.fields(parent)) {
            Node override = own.remove(inherited.name());
            if (!(top && inherited.name().equals("id"))) {
                fields.add(override == null ? inherited : merge(inherited, override, false));
            }
        }
        fields.addAll(own.values());
        fields.addAll(repeated);
        return new Node(
                        heir.name(),
                        top ? Map.of("id", heir.attribute("id").orElseThrow()) : Map.of(),
                        "",
                        fields,
                        heir.place())
                .cutBy(
                        heir.cutBy().equals(heir.place()) && !parent.cutBy().equals(parent.place())
                                ? parent.cutBy()
                                : heir.cutBy());
    }
}
