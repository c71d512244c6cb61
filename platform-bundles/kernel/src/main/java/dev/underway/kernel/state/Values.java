package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks {@link Data} to any depth. */
public final class Values {
    private final UnaryOperator<String> texts;
    private final UnaryOperator<Data> records;

    private Values(UnaryOperator<String> texts, UnaryOperator<Data> records) {
        this.texts = texts;
        this.records = records;
    }

    /** Changes every key and text, and then every record from the inside out. What stays the same is not copied. */
    public static Data rewrite(Data data, UnaryOperator<String> texts, UnaryOperator<Data> records) {
        return Objects.requireNonNullElse(new Values(texts, records).changed(data), data);
    }

    public static void eachText(Data data, Consumer<String> reader) {
        rewrite(
                data,
                text -> {
                    reader.accept(text);
                    return text;
                },
                UnaryOperator.identity());
    }

    /** Null if it stays as it is. */
    private @Nullable Object changed(Object value) {
        if (value instanceof String text) {
            String next = texts.apply(text);
            return next.equals(text) ? null : next;
        } else if (value instanceof List<?> list) {
            return changed(list);
        }
        return value instanceof Data data ? changed(data) : null;
    }

    private @Nullable List<Object> changed(List<?> list) {
        List<Object> copy = null;
        for (int index = 0; index < list.size(); index++) {
            Object member = changed(list.get(index));
            if (member != null) {
                copy = copy == null ? new ArrayList<>(list) : copy;
                copy.set(index, member);
            }
        }
        return copy;
    }

    // An unchanged record comes back as the same object, and comparing by value would walk it again at every level.
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Data changed(Data data) {
        Map<String, Object> copy = null;
        for (String key : data.keys()) {
            String name = texts.apply(key);
            Object value = changed(data.get(key));
            if (value != null || !name.equals(key)) {
                copy = copy == null ? entries(data) : copy;
                // Where the new key is there as well, neither value may be lost.
                boolean moves = !copy.containsKey(name);
                if (moves) {
                    copy.remove(key);
                }
                copy.put(moves ? name : key, value == null ? data.get(key) : value);
            }
        }
        Data result = records.apply(copy == null ? data : Data.of(copy));
        return result == data ? null : result;
    }

    public static Map<String, Object> entries(Data data) {
        Map<String, Object> entries = new LinkedHashMap<>();
        data.keys().forEach(key -> entries.put(key, data.get(key)));
        return entries;
    }
}
