package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.api.def.DefRef;
import dev.underway.api.state.Data;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Views;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Works out the shapes of one record and of all that it holds. */
final class Shapes {
    private final Map<Class<?>, RecordShape> records = new HashMap<>();

    /** Throws {@link IllegalArgumentException} for a type that defs cannot fill. */
    Shape of(Type type) {
        if (type instanceof Class<?> plain) {
            Optional<Shape> scalar = Scalars.of(plain);
            if (scalar.isPresent()) {
                return scalar.get();
            } else if (plain == Data.class) {
                return optional(Data.EMPTY, (node, reading) -> Views.data(node));
            } else if (plain.isRecord()) {
                return record(plain);
            }
        } else if (type instanceof ParameterizedType generic) {
            Type raw = generic.getRawType();
            Type first = generic.getActualTypeArguments()[0];
            if (raw.equals(DefRef.class) && first instanceof Class<?> target) {
                return reference(target.getSimpleName());
            } else if (raw.equals(Optional.class)) {
                Shape inner = of(first);
                return optional(Optional.empty(), (node, reading) -> Optional.of(inner.read(node, reading)));
            } else if (raw.equals(List.class)) {
                return optional(List.of(), list(of(first)));
            } else if (raw.equals(Set.class)) {
                Shape list = list(of(first));
                return optional(
                        Set.of(),
                        (node, reading) ->
                                Collections.unmodifiableSet(new LinkedHashSet<>((List<?>) list.read(node, reading))));
            } else if (raw.equals(Map.class)) {
                return optional(Map.of(), map(of(first), of(generic.getActualTypeArguments()[1])));
            }
        }
        throw new IllegalArgumentException("a def cannot fill a " + type.getTypeName()
                + "; use numbers, text, enums, Id, Ticks, DefRef, Data, records, List, Set, Optional or Map");
    }

    RecordShape record(Class<?> type) {
        RecordShape shape = records.get(type);
        if (shape == null) {
            // Registered before it is filled in, so that a record may hold its own kind.
            shape = new RecordShape(type);
            records.put(type, shape);
            shape.fill(this);
        }
        return shape;
    }

    /** The members of a list: its elements, or its text between commas. */
    static List<Node> members(Node list) {
        return list.text().isEmpty()
                ? list.children()
                : Stream.of(list.text().split(",", -1))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .map(text -> Node.leaf("li", text, list.place()))
                        .toList();
    }

    private static Shape list(Shape member) {
        return (node, reading) -> members(node).stream()
                .map(each -> {
                    if (!each.name().equals("li")) {
                        throw reading.mistake(each, "is in the list <" + node.name() + ">. Call each member <li>.");
                    }
                    return member.read(
                            new Node(node.name(), each.attributes(), each.text(), each.children(), each.place()),
                            reading);
                })
                .toList();
    }

    private static Shape map(Shape keys, Shape values) {
        return (node, reading) -> {
            if (!node.text().isEmpty()) {
                throw reading.mistake(node, "takes elements, and has text. Write each as <li key=\"name\">value</li>.");
            }
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Node entry : Views.fields(node)) {
                Map<String, String> rest = new TreeMap<>(entry.attributes());
                String key = Objects.requireNonNullElse(rest.remove("key"), entry.name());
                if (key.equals("li")) {
                    throw reading.mistake(node, "has a member with no key. Write <li key=\"name\">.");
                }
                map.put(
                        keys.read(Node.leaf(node.name(), key, entry.place()), reading),
                        values.read(new Node(key, rest, entry.text(), entry.children(), entry.place()), reading));
            }
            return Collections.unmodifiableMap(map);
        };
    }

    private static Shape reference(String type) {
        return (node, reading) -> {
            Id target = node.id(node.text());
            reading.links().add(new Shape.Link(target, type, node));
            return new DefRef<>(target);
        };
    }

    private static Shape optional(Object empty, Shape shape) {
        return new Shape() {
            @Override
            public Object read(Node node, Reading reading) {
                return shape.read(node, reading);
            }

            @Override
            public Optional<Object> absent() {
                return Optional.of(empty);
            }
        };
    }
}
