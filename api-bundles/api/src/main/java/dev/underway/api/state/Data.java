package dev.underway.api.state;

import dev.underway.api.Id;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Named values that hold no class of any mod: the form in which state crosses swaps and saves. A value is a
 * {@code Boolean}, {@code Long}, {@code Double}, {@code String}, {@code List} of values, or {@code Data}. Immutable.
 */
public final class Data {
    public static final Data EMPTY = new Data(Map.of(), Data::plain);

    private final Entries values;

    private Data(Map<String, ?> values, Function<@Nullable Object, Object> copy) {
        this.values = new Entries(values, copy);
    }

    /** Copies a map. Smaller numbers are widened, maps and collections are copied, and ids and enums become text. */
    public static Data of(Map<String, ?> values) {
        return values.isEmpty() ? EMPTY : new Data(values, Data::plain);
    }

    public Set<String> keys() {
        return values.keySet();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** The value of any type. Like the typed getters, it throws {@link IllegalArgumentException} if there is none. */
    public Object get(String key) {
        Object value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("There is no '" + key + "' among " + values.keySet() + ".");
        }
        return value;
    }

    public boolean flag(String key) {
        return typed(key, Boolean.class, "true or false");
    }

    public long whole(String key) {
        return typed(key, Long.class, "a whole number");
    }

    public double number(String key) {
        return typed(key, Number.class, "a number").doubleValue();
    }

    public String text(String key) {
        return typed(key, String.class, "text");
    }

    public Data data(String key) {
        return typed(key, Data.class, "a record");
    }

    /** A list whose members are all of one of the value types. */
    public <T> List<T> list(String key, Class<T> memberType) {
        List<?> members = typed(key, List.class, "a list");
        return members.stream().map(memberType::cast).toList();
    }

    public Data with(String key, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(values);
        copy.put(key, plain(value));
        return new Data(copy, Objects::requireNonNull);
    }

    public Data without(String key) {
        Map<String, Object> copy = new LinkedHashMap<>(values);
        copy.remove(key);
        return new Data(copy, Objects::requireNonNull);
    }

    public Data rename(String from, String to) {
        return has(from) ? without(from).with(to, get(from)) : this;
    }

    /** A deep copy made of JDK maps and lists alone, for a JSON writer. */
    public Map<String, Object> toMap() {
        Map<String, Object> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> copy.put(key, unwrap(value)));
        return copy;
    }

    private <T> T typed(String key, Class<T> type, String expected) {
        Object value = get(key);
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("'" + key + "' is " + value + ", which is not " + expected + ".");
        }
        return type.cast(value);
    }

    private static Object unwrap(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Data::unwrap).toList();
        }
        return value instanceof Data data ? data.toMap() : value;
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Long
                || value instanceof Double
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Data) {
            return value;
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof Float number) {
            return number.doubleValue();
        } else if (value instanceof Id) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Collection<?> members) {
            return members.isEmpty()
                    ? List.of()
                    : members.stream().map(Data::plain).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> named = new LinkedHashMap<>();
            map.forEach((key, member) -> named.put(String.valueOf(key), member));
            return of(named);
        }
        throw new IllegalArgumentException("Data cannot hold "
                + (value == null ? "null" : "a " + value.getClass().getName())
                + ". Use numbers, text, booleans, lists and maps.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Data data && values.equals(data.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
