package dev.underway.kernel.state;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How values of one Java type become {@link Data} values and come back. */
interface Shape {
    Object encode(Object value);

    /** Components that the plain value lacks come from the fallback, if there is one. */
    Object decode(Object plain, @Nullable Object fallback);

    /** Works out the shapes of one record and of all that it holds. */
    final class Finder {
        private final Map<Class<?>, RecordShape> records = new HashMap<>();
        private final LongFunction<Entity> entities;

        Finder(LongFunction<Entity> entities) {
            this.entities = entities;
        }

        Shape of(Type type) {
            if (type instanceof Class<?> plain) {
                return ofClass(plain);
            }
            if (type instanceof ParameterizedType generic) {
                Type raw = generic.getRawType();
                Type[] arguments = generic.getActualTypeArguments();
                if (raw.equals(List.class)) {
                    return members(of(arguments[0]), value -> (Collection<?>) value, list -> list);
                } else if (raw.equals(Set.class)) {
                    return members(of(arguments[0]), value -> (Collection<?>) value, LinkedHashSet::new);
                } else if (raw.equals(Optional.class)) {
                    return members(
                            of(arguments[0]),
                            value -> ((Optional<?>) value).stream().toList(),
                            list -> list.stream().findFirst());
                } else if (raw.equals(Map.class) && arguments[0].equals(String.class)) {
                    return entries(of(arguments[1]));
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
                // Registered before it is filled in, so that a record may hold its own kind.
                RecordShape shape = new RecordShape(type);
                records.put(type, shape);
                return shape.fill(this);
            } else if (type.isEnum()) {
                return simple(value -> ((Enum<?>) value).name(), plain -> constant(type, plain));
            } else if (type == Entity.class) {
                // A removed entity may be of an earlier world, and its id another's in this one.
                return simple(
                        value -> Marks.reference(((Entity) value).alive() ? ((Entity) value).id() : Marks.NOBODY),
                        plain -> entities.apply(Marks.entity(plain)));
            } else if (type == Id.class) {
                return simple(Object::toString, plain -> Id.of(as(String.class, plain)));
            } else if (type == String.class || type == Data.class) {
                return simple(value -> value, plain -> as(type, plain));
            }
            return switch (type.getName()) {
                case "boolean", "java.lang.Boolean" -> simple(value -> value, plain -> as(Boolean.class, plain));
                case "long", "java.lang.Long" -> whole(Long.MIN_VALUE, Long.MAX_VALUE, value -> value);
                case "int", "java.lang.Integer" -> whole(Integer.MIN_VALUE, Integer.MAX_VALUE, value -> (int) value);
                case "short", "java.lang.Short" -> whole(Short.MIN_VALUE, Short.MAX_VALUE, value -> (short) value);
                case "byte", "java.lang.Byte" -> whole(Byte.MIN_VALUE, Byte.MAX_VALUE, value -> (byte) value);
                case "double", "java.lang.Double" -> decimal(Number::doubleValue);
                case "float", "java.lang.Float" -> decimal(Number::floatValue);
                case "char", "java.lang.Character" ->
                    simple(Object::toString, plain -> as(String.class, plain).charAt(0));
                default -> throw unsupported(type);
            };
        }

        private static Shape whole(long min, long max, LongFunction<Object> narrow) {
            return simple(value -> ((Number) value).longValue(), plain -> {
                long value = as(Long.class, plain);
                if (value < min || value > max) {
                    throw new IllegalArgumentException(value + " is outside " + min + " to " + max);
                }
                return narrow.apply(value);
            });
        }

        private static Shape decimal(Function<Number, Object> narrow) {
            return simple(value -> ((Number) value).doubleValue(), plain -> narrow.apply(as(Number.class, plain)));
        }

        private static Shape members(
                Shape member, Function<Object, Collection<?>> open, Function<List<Object>, Object> close) {
            return simple(
                    value -> open.apply(value).stream().map(member::encode).toList(), plain -> {
                        List<Object> decoded = new ArrayList<>();
                        for (Object each : as(List.class, plain)) {
                            decoded.add(member.decode(each, null));
                        }
                        return close.apply(decoded);
                    });
        }

        private static Shape entries(Shape member) {
            return simple(
                    value -> {
                        Map<String, Object> encoded = new LinkedHashMap<>();
                        ((Map<?, ?>) value)
                                .forEach((key, each) -> encoded.put(Marks.escaped((String) key), member.encode(each)));
                        return Data.of(encoded);
                    },
                    plain -> {
                        Data data = as(Data.class, plain);
                        Map<String, Object> decoded = new LinkedHashMap<>();
                        data.keys()
                                .forEach(key -> decoded.put(Marks.unescaped(key), member.decode(data.get(key), null)));
                        return decoded;
                    });
        }

        private static Shape simple(UnaryOperator<Object> encode, UnaryOperator<Object> decode) {
            return new Shape() {
                @Override
                public Object encode(Object value) {
                    return encode.apply(value);
                }

                @Override
                public Object decode(Object plain, @Nullable Object fallback) {
                    return decode.apply(plain);
                }
            };
        }

        private static Object constant(Class<?> type, Object plain) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(plain)) {
                    return constant;
                }
            }
            throw new IllegalArgumentException(type.getSimpleName() + " has no constant " + plain);
        }

        static <T> T as(Class<T> type, Object plain) {
            if (!type.isInstance(plain)) {
                throw new IllegalArgumentException("the stored value " + plain + " is of another type");
            }
            return type.cast(plain);
        }

        private static IllegalArgumentException unsupported(Type type) {
            return new IllegalArgumentException("state cannot hold a " + type.getTypeName()
                    + "; use numbers, text, enums, ids, entities, records, List, Set, Optional or Map<String, ...>");
        }
    }
}
