package dev.underway.testkit;

import dev.underway.api.state.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Says where two values differ, a line for each place. */
final class Differences {
    private Differences() {}

    static List<String> between(String name, @Nullable Object before, @Nullable Object after) {
        if (Objects.equals(before, after)) {
            return List.of();
        } else if (!(before instanceof Data was && after instanceof Data is)) {
            return List.of(name + " was " + shown(before) + ", and is now " + shown(after) + ".");
        } else {
            SortedSet<String> keys = new TreeSet<>(was.keys());
            keys.addAll(is.keys());
            List<String> lines = new ArrayList<>();
            for (String key : keys) {
                lines.addAll(between(name + "/" + key, value(was, key), value(is, key)));
            }
            return lines;
        }
    }

    private static @Nullable Object value(Data data, String key) {
        return data.has(key) ? data.get(key) : null;
    }

    private static Object shown(@Nullable Object value) {
        return Objects.requireNonNullElse(value, "absent");
    }
}
