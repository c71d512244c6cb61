package dev.underway.data.def;

import dev.underway.api.def.Default;
import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Views;
import dev.underway.shared.text.Nearest;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record, with one field for each component. */
final class RecordShape implements Shape {
    private static final Set<String> COMMON = Set.of("id", "defName", "tags", "weight");

    private record Part(int index, Shape shape, Optional<String> usual) {}

    private final Class<?> type;
    private final Constructor<?> constructor;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    RecordShape(Class<?> type) {
        this.type = type;
        try {
            constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalArgumentException(impossible);
        }
        constructor.setAccessible(true);
    }

    void fill(Shapes shapes) {
        for (RecordComponent component : type.getRecordComponents()) {
            try {
                Optional<String> usual = Optional.ofNullable(component.getAnnotation(Default.class))
                        .map(Default::value);
                parts.put(component.getName(), new Part(parts.size(), shapes.of(component.getGenericType()), usual));
            } catch (IllegalArgumentException failure) {
                throw new IllegalArgumentException(
                        type.getSimpleName() + "." + component.getName() + ": " + failure.getMessage());
            }
        }
    }

    @Override
    public Object read(Node node, Reading reading) {
        return read(node, reading, false);
    }

    /** A def may also have the common fields, and those that another mod adds or that have a dot in their name. */
    Object read(Node node, Reading reading, boolean def) {
        if (!node.text().isEmpty()) {
            throw reading.mistake(
                    node, "has text where it takes the fields " + String.join(", ", parts.keySet()) + ".");
        }
        @Nullable Object[] arguments = new Object[parts.size()];
        for (Node field : Views.fields(node)) {
            Part part = parts.get(field.name());
            if (part != null && arguments[part.index()] != null) {
                throw reading.mistake(field, "is there twice. Keep one; in a patch, use <Replace> and not <Add>.");
            } else if (part != null) {
                arguments[part.index()] = part.shape().read(field, reading);
            } else if (!(def && COMMON.contains(field.name()))
                    && !field.name().contains(".")
                    && field.place().file().startsWith("defs/")) {
                throw reading.mistake(
                        field,
                        "is no field of " + type.getSimpleName() + ". " + Nearest.hint(field.name(), parts.keySet())
                                + "It has: " + String.join(", ", parts.keySet()) + ".");
            }
        }
        parts.forEach((name, part) -> {
            if (arguments[part.index()] == null) {
                arguments[part.index()] = part.usual()
                        .map(text -> part.shape().read(Node.leaf(name, text, node.place()), reading))
                        .or(part.shape()::absent)
                        .orElseThrow(() -> new Mistake(
                                node.cutBy(),
                                "In " + reading.def() + ", <" + node.name() + "> lacks <" + name
                                        + ">, which it must have."));
            }
        });
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException refused) {
            throw rejection(node, reading, Objects.requireNonNullElse(refused.getCause(), refused));
        }
    }

    /** Code that rejects a value does not say which, so the latest patch on it is the likely cause. */
    static Mistake rejection(Node node, Reading reading, Throwable thrown) {
        return new Mistake(
                patched(node).orElse(node.place()),
                "In " + reading.def() + ", <" + node.name() + "> is not accepted: "
                        + Objects.requireNonNullElse(thrown.getMessage(), thrown.toString()));
    }

    private static Optional<Place> patched(Node node) {
        return node.place().file().startsWith("patches/")
                ? Optional.of(node.place())
                : node.children().stream()
                        .flatMap(child -> patched(child).stream())
                        .reduce((earlier, later) -> later);
    }
}
