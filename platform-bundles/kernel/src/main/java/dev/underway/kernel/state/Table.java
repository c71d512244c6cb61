package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/**
 * One named state of a mod in neutral form: for each version, a record for each entity id, or under 0 for the whole
 * mod. Versions newer than the last one written wait for a mod that can read them; older ones serve a rollback.
 */
record Table(NavigableMap<Integer, Map<Long, Data>> versions, int written) {
    static final Table EMPTY = new Table(Collections.emptyNavigableMap(), 0);

    Table with(int version, Map<Long, Data> cells) {
        NavigableMap<Integer, Map<Long, Data>> copy = new TreeMap<>(versions);
        copy.put(version, cells);
        return new Table(copy, version);
    }

    Data save(LongPredicate exists) {
        Map<String, Map<Long, Data>> saved = new LinkedHashMap<>();
        versions.tailMap(written, true).forEach((version, cells) -> {
            Map<Long, Data> kept = new TreeMap<>(cells);
            kept.keySet().removeIf(entity -> entity != Binding.WHOLE_MOD && !exists.test(entity));
            saved.put(version.toString(), kept);
        });
        return Data.of(saved);
    }

    static Table load(Data saved) {
        NavigableMap<Integer, Map<Long, Data>> versions = new TreeMap<>();
        for (String version : saved.keys()) {
            Data cells = saved.data(version);
            versions.put(
                    Integer.valueOf(version),
                    cells.keys().stream().collect(Collectors.toMap(Long::valueOf, cells::data)));
        }
        return new Table(versions, 0);
    }
}
