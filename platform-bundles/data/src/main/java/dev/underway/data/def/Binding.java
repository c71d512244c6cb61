package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.api.def.Def;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Views;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One declared type of def. */
final class Binding<R extends Record> {
    /** One def as a record, with the content that is made of it and the defs that it names. */
    record Bound<R extends Record>(
            Node node, Def<R> def, @Nullable Object content, List<Shape.Link> links) {}

    /** All of them. */
    record Pool<R extends Record>(Map<Id, Bound<R>> byId, List<Def<R>> all) {}

    private final Class<R> type;
    private final RecordShape shape;
    private final @Nullable BiFunction<Id, R, ?> content;

    Binding(Class<R> type, @Nullable BiFunction<Id, R, ?> content) {
        this.type = type;
        this.shape = new Shapes().record(type);
        this.content = content;
    }

    String name() {
        return type.getSimpleName();
    }

    /** Returns the same pool if none of its defs has changed. */
    Pool<R> bind(List<Map.Entry<Id, Node>> defs, Pool<R> before, Findings findings) {
        Map<Id, Bound<R>> byId = new LinkedHashMap<>(2 * defs.size());
        List<Def<R>> all = new ArrayList<>(defs.size());
        for (Map.Entry<Id, Node> def : defs) {
            try {
                Bound<R> known = before.byId().get(def.getKey());
                Bound<R> bound = known != null && known.node().equals(def.getValue())
                        ? known
                        : bind(def.getKey(), def.getValue());
                byId.put(def.getKey(), bound);
                all.add(bound.def());
            } catch (Mistake mistake) {
                findings.error(mistake);
            }
        }
        return new Pool<>(byId, all.equals(before.all()) ? before.all() : Collections.unmodifiableList(all));
    }

    private Bound<R> bind(Id id, Node node) {
        Shape.Reading reading = new Shape.Reading(id, new ArrayList<>());
        R value = type.cast(shape.read(node, reading, true));
        Set<String> tags = Set.of();
        double weight = 1;
        for (Node field : Views.fields(node)) {
            if (field.name().equals("tags")) {
                tags = Shapes.members(field).stream().map(Node::text).collect(Collectors.toUnmodifiableSet());
            } else if (field.name().equals("weight")) {
                weight = Scalars.decimal(field.text(), field, reading);
            }
        }
        try {
            return new Bound<>(
                    node,
                    new Def<>(id, value, tags, weight),
                    content == null ? null : content.apply(id, value),
                    List.copyOf(reading.links()));
        } catch (RuntimeException refused) {
            throw RecordShape.rejection(node, reading, refused);
        }
    }
}
