package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.xml.Edit;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Selector;
import dev.underway.shared.text.Nearest;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;

/** Applies every mod's patches to the pooled defs. What a patch made of a def is kept until either changes. */
final class Patching {
    /** For each patch and each def that it was tried on, the result. Null stands for no match. */
    record Memory(Map<Edit, Map<Node, @Nullable List<Node>>> results) {}

    private final Map<Id, Node> defs;
    private final Memory before;
    private final Memory after = new Memory(new HashMap<>());
    private final Findings findings;
    private final Set<String> mods;
    private @Nullable DOMImplementation dom;

    /** The defs are changed in place. */
    Patching(Map<Id, Node> defs, Set<String> mods, Memory before, Findings findings) {
        this.defs = defs;
        this.mods = mods;
        this.before = before;
        this.findings = findings;
    }

    Memory memory() {
        return after;
    }

    void apply(Edit edit) {
        try {
            Map<Id, Node> candidates = candidates(edit.selector());
            Map<Node, @Nullable List<Node>> results = results(edit, candidates.values());
            after.results().put(edit, results);
            boolean matched = false;
            for (Map.Entry<Id, Node> def : candidates.entrySet()) {
                List<Node> result = results.get(def.getValue());
                if (result != null) {
                    matched = true;
                    defs.compute(def.getKey(), (id, old) -> result.isEmpty() ? null : result.get(0));
                }
            }
            if (!matched && !edit.patch().flag("optional")) {
                findings.warn(edit.patch()
                        .mistake("This patch matches nothing: "
                                + edit.selector().text() + " " + hint(edit.selector(), candidates)));
            }
        } catch (Mistake mistake) {
            findings.error(mistake);
        }
    }

    private Map<Node, @Nullable List<Node>> results(Edit edit, Collection<Node> candidates) {
        Map<Node, @Nullable List<Node>> known = before.results().getOrDefault(edit, Map.of());
        List<Node> fresh =
                candidates.stream().filter(def -> !known.containsKey(def)).toList();
        if (fresh.isEmpty() && known.size() == candidates.size()) {
            return known;
        }
        List<Node> tried = edit.selector().local() ? fresh : List.copyOf(candidates);
        if (dom == null) {
            dom = Edit.dom();
        }
        Map<Node, List<Node>> applied = edit.apply(tried, dom);
        Map<Node, @Nullable List<Node>> results = new HashMap<>();
        candidates.forEach(def -> results.put(
                def, edit.selector().local() && known.containsKey(def) ? known.get(def) : applied.get(def)));
        return results;
    }

    /** A patch that names its def costs the same among any number of others. */
    private Map<Id, Node> candidates(Selector selector) {
        Map<Id, Node> candidates = new LinkedHashMap<>();
        selector.key()
                .ifPresentOrElse(
                        key -> (key.contains(":")
                                        ? Stream.of(key)
                                        : mods.stream().map(mod -> mod + ":" + key))
                                .flatMap(Patching::id)
                                .forEach(id -> candidates.compute(id, (same, none) -> defs.get(id))),
                        () -> defs.forEach((id, def) -> {
                            if (selector.type().map(def.name()::equals).orElse(true)) {
                                candidates.put(id, def);
                            }
                        }));
        return candidates;
    }

    private String hint(Selector selector, Map<Id, Node> candidates) {
        String optional = "Correct it, or mark it optional=\"true\".";
        if (selector.key().isEmpty()) {
            return optional;
        }
        String key = selector.key().get();
        if (candidates.isEmpty()) {
            return Resolution.nearest(key, defs.keySet()) + optional;
        }
        Node def = candidates.values().iterator().next();
        String last = selector.text().replaceFirst(".*/", "");
        return def.attribute("parent")
                        .map(parent -> "What a def inherits is in its parent, " + parent + ". ")
                        .orElse("")
                + Nearest.hint(
                        last,
                        def.children().stream()
                                .map(Node::name)
                                .filter(name -> !name.equals(last))
                                .toList())
                + optional;
    }

    private static Stream<Id> id(String text) {
        try {
            return Stream.of(Id.of(text));
        } catch (IllegalArgumentException noSuchDef) {
            return Stream.of();
        }
    }
}
