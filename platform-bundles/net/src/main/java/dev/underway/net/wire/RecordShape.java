package dev.underway.net.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record as its components in order. One with none is a zero byte. */
final class RecordShape implements Shape {
    private final Class<?> type;
    private final Constructor<?> constructor;
    private final List<Method> accessors = new ArrayList<>();
    private final List<Shape> components = new ArrayList<>();
    private String signature;

    /** The number stands for the record within its own signature. */
    RecordShape(Class<?> type, int number) {
        this.type = type;
        signature = "#" + number;
        try {
            constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
        constructor.setAccessible(true);
    }

    RecordShape fill(Shapes shapes) {
        StringJoiner whole = new StringJoiner(",", "{", "}");
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            accessors.add(accessor);
            Shape shape = shapes.of(component.getGenericType());
            components.add(shape);
            whole.add(component.getName() + ":" + shape.signature());
        }
        signature = whole.toString();
        return this;
    }

    @Override
    public void write(Out out, @Nullable Object value) {
        Object record = Shapes.as(type, value);
        out.descend();
        if (components.isEmpty()) {
            out.octet(0);
        }
        try {
            for (int index = 0; index < components.size(); index++) {
                components.get(index).write(out, accessors.get(index).invoke(record));
            }
        } catch (ReflectiveOperationException failure) {
            throw turnedDown(failure);
        }
        out.ascend();
    }

    @Override
    public Object read(In in) {
        in.descend();
        if (components.isEmpty()) {
            in.octet();
        }
        Object[] values = new Object[components.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = components.get(index).read(in);
        }
        in.ascend();
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw turnedDown(failure);
        }
    }

    @Override
    public String signature() {
        return signature;
    }

    private IllegalArgumentException turnedDown(ReflectiveOperationException failure) {
        Throwable cause = failure instanceof InvocationTargetException thrown ? thrown.getTargetException() : failure;
        if (cause instanceof Error error) {
            throw error;
        }
        return new IllegalArgumentException(
                type.getSimpleName() + " does not take its values: " + cause.getMessage(), cause);
    }
}
