package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import dev.underway.api.state.Unsaved;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record, as one named value for each component. All look-ups are done up front, at staging. */
final class RecordShape implements Shape {
    /** A component. One that saves leave out has the plain form of its type's empty value, if there is one. */
    private record Field(
            String name,
            Method accessor,
            Shape shape,
            @Nullable Object blank) {}

    private final Class<?> type;
    private final Constructor<?> constructor;
    private final List<Field> fields = new ArrayList<>();
    private final List<String> unsaved = new ArrayList<>();

    RecordShape(Class<?> type) {
        this.type = type;
        try {
            constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException failure) {
            throw new IllegalArgumentException(type.getName() + " has no canonical constructor", failure);
        }
        constructor.setAccessible(true);
    }

    RecordShape fill(Finder finder) {
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            try {
                Shape shape = finder.of(component.getGenericType());
                boolean saved = !component.isAnnotationPresent(Unsaved.class);
                fields.add(new Field(component.getName(), accessor, shape, saved ? null : blank(component.getType())));
                if (!saved) {
                    unsaved.add(component.getName());
                }
            } catch (IllegalArgumentException failure) {
                throw at(component.getName(), failure);
            }
        }
        return this;
    }

    /** The values that this record has no component for. */
    Data unknown(Data data) {
        Data rest = data.without(Marks.UNSAVED);
        for (Field field : fields) {
            rest = rest.without(field.name());
        }
        return rest;
    }

    boolean knowsAll(Data data) {
        int known = data.has(Marks.UNSAVED) ? 1 : 0;
        for (Field field : fields) {
            known += data.has(field.name()) ? 1 : 0;
        }
        return known == data.keys().size();
    }

    @Override
    public Data encode(Object value) {
        Map<String, Object> encoded = new LinkedHashMap<>();
        for (Field field : fields) {
            Object component = read(field, value);
            if (component != null) {
                encoded.put(field.name(), field.shape().encode(component));
            }
        }
        if (!unsaved.isEmpty()) {
            encoded.put(Marks.UNSAVED, unsaved);
        }
        return Data.of(encoded);
    }

    @Override
    public Object decode(Object plain, @Nullable Object fallback) {
        Data data = Finder.as(Data.class, plain);
        @Nullable Object[] arguments = new Object[fields.size()];
        for (int index = 0; index < arguments.length; index++) {
            Field field = fields.get(index);
            Object initial = fallback == null ? null : read(field, fallback);
            try {
                arguments[index] = fallback != null && !data.has(field.name())
                        ? initial
                        : field.shape().decode(stored(field, data), initial);
            } catch (IllegalArgumentException failure) {
                throw at(field.name(), failure);
            }
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(type.getSimpleName() + " refused " + data, failure);
        }
    }

    private static Object stored(Field field, Data data) {
        return field.blank() == null || data.has(field.name()) ? data.get(field.name()) : field.blank();
    }

    /** Refuses a type with no such value now, and not when a player's save is loaded. */
    private static Object blank(Class<?> type) {
        if (type == List.class || type == Set.class || type == Optional.class) {
            return List.of();
        } else if (type == Map.class || type == Data.class) {
            return Data.EMPTY;
        } else if (type == String.class) {
            return "";
        } else if (type == boolean.class || type == Boolean.class) {
            return false;
        } else if (type != char.class && (type.isPrimitive() || Number.class.isAssignableFrom(type))) {
            return 0L;
        }
        throw new IllegalArgumentException("@Unsaved needs a type with an empty value, and " + type.getSimpleName()
                + " has none; put it in an Optional");
    }

    private @Nullable Object read(Field field, Object value) {
        try {
            return field.accessor().invoke(value);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(type.getSimpleName() + "." + field.name() + " cannot be read", failure);
        }
    }

    // Without a cause, because a player is shown the root cause, and that must be the message with the path in it.
    private IllegalArgumentException at(String component, IllegalArgumentException failure) {
        return new IllegalArgumentException(type.getSimpleName() + "." + component + ": " + failure.getMessage());
    }
}
