package dev.underway.net.wire;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the shapes of types. It holds their classes, so each mod version has its own. */
public final class Shapes {
    private static final Shape TEXT = simple("text", String.class, Out::text, In::text);

    private final Map<Class<?>, RecordShape> records = new HashMap<>();

    /** Throws {@link IllegalArgumentException} for a type that cannot be sent. */
    public Shape of(Type type) {
        if (type instanceof Class<?> plain) {
            return ofClass(plain);
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return list(of(arguments[0]));
            } else if (generic.getRawType().equals(Optional.class)) {
                return optional(of(arguments[0]));
            } else if (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
                return map(of(arguments[1]));
            }
        }
        throw unsupported(type);
    }

    private Shape ofClass(Class<?> type) {
        if (type.isRecord()) {
            RecordShape known = records.get(type);
            if (known != null) {
                return known;
            }
            // Known before it is filled in, so that a record may hold its own kind.
            RecordShape shape = new RecordShape(type, records.size());
            records.put(type, shape);
            return shape.fill(this);
        } else if (type.isEnum()) {
            return constants(type);
        } else if (type == Entity.class) {
            return simple("entity", Entity.class, Out::entity, In::entity);
        } else if (type == Id.class) {
            return simple("id", Id.class, (out, id) -> out.text(id.toString()), in -> Id.of(in.text()));
        } else if (type == Data.class) {
            return simple("data", Data.class, DataForm::write, DataForm::read);
        }
        return switch (type.getName()) {
            case "java.lang.String" -> TEXT;
            case "[B" -> simple("bytes", byte[].class, Out::bytes, In::bytes);
            case "boolean", "java.lang.Boolean" ->
                simple("boolean", Boolean.class, (out, flag) -> out.octet(flag ? 1 : 0), In::flag);
            case "char", "java.lang.Character" ->
                simple("char", Character.class, (out, unit) -> out.whole(unit), in ->
                        (char) in.whole(0, Character.MAX_VALUE));
            case "byte", "java.lang.Byte" -> whole("byte", Byte.MAX_VALUE, Number::byteValue);
            case "short", "java.lang.Short" -> whole("short", Short.MAX_VALUE, Number::shortValue);
            case "int", "java.lang.Integer" -> whole("int", Integer.MAX_VALUE, Number::intValue);
            case "long", "java.lang.Long" -> whole("long", Long.MAX_VALUE, Number::longValue);
            case "float", "java.lang.Float" ->
                simple(
                        "float",
                        Number.class,
                        (out, number) -> out.fixed(Float.floatToIntBits(number.floatValue()), Float.BYTES),
                        in -> Float.intBitsToFloat((int) in.fixed(Float.BYTES)));
            case "double", "java.lang.Double" ->
                simple(
                        "double",
                        Number.class,
                        (out, number) -> out.fixed(Double.doubleToLongBits(number.doubleValue()), Double.BYTES),
                        in -> Double.longBitsToDouble(in.fixed(Double.BYTES)));
            default -> throw unsupported(type);
        };
    }

    private static Shape whole(String name, long most, Function<Number, Object> narrow) {
        return simple(
                name,
                Number.class,
                (out, number) -> {
                    boolean whole = number instanceof Long
                            || number instanceof Integer
                            || number instanceof Short
                            || number instanceof Byte;
                    if (!whole || number.longValue() > most || number.longValue() < -most - 1) {
                        throw new IllegalArgumentException(number + " is no " + name);
                    }
                    out.whole(number.longValue());
                },
                in -> narrow.apply(in.whole(-most - 1, most)));
    }

    private static Shape constants(Class<?> type) {
        Map<String, Object> byName = new TreeMap<>();
        for (Object constant : type.getEnumConstants()) {
            byName.put(((Enum<?>) constant).name(), constant);
        }
        return simple(
                "enum" + byName.keySet(),
                type,
                (out, constant) -> out.text(((Enum<?>) constant).name()),
                in -> Optional.ofNullable(byName.get(in.text()))
                        .orElseThrow(() -> new Malformed("a constant is unknown")));
    }

    private static Shape list(Shape member) {
        return simple(
                "list<" + member.signature() + ">",
                List.class,
                (out, list) -> {
                    out.count(list.size());
                    for (Object each : list) {
                        member.write(out, each);
                    }
                },
                in -> {
                    List<Object> list = new ArrayList<>();
                    for (int left = in.length(); left > 0; left--) {
                        list.add(member.read(in));
                    }
                    return Collections.unmodifiableList(list);
                });
    }

    private static Shape optional(Shape member) {
        return simple(
                "optional<" + member.signature() + ">",
                Optional.class,
                (out, optional) -> {
                    out.octet(optional.isPresent() ? 1 : 0);
                    if (optional.isPresent()) {
                        member.write(out, optional.get());
                    }
                },
                in -> in.flag() ? Optional.of(member.read(in)) : Optional.empty());
    }

    private static Shape map(Shape member) {
        return simple(
                "map<" + member.signature() + ">",
                Map.class,
                (out, map) -> {
                    out.count(map.size());
                    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
                        TEXT.write(out, entry.getKey());
                        member.write(out, entry.getValue());
                    }
                },
                in -> {
                    Map<String, Object> map = new LinkedHashMap<>();
                    for (int left = in.length(); left > 0; left--) {
                        map.put(in.text(), member.read(in));
                    }
                    return Collections.unmodifiableMap(map);
                });
    }

    private static <T> Shape simple(
            String signature, Class<T> type, BiConsumer<Out, T> writer, Function<In, Object> reader) {
        return new Shape() {
            @Override
            public void write(Out out, @Nullable Object value) {
                writer.accept(out, as(type, value));
            }

            @Override
            public Object read(In in) {
                return reader.apply(in);
            }

            @Override
            public String signature() {
                return signature;
            }
        };
    }

    static <T> T as(Class<T> type, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException(
                    (value == null ? "null" : "a " + value.getClass().getSimpleName()) + " is no "
                            + type.getSimpleName());
        }
        return type.cast(value);
    }

    private static IllegalArgumentException unsupported(Type type) {
        return new IllegalArgumentException("a " + type.getTypeName() + " cannot be sent");
    }
}
