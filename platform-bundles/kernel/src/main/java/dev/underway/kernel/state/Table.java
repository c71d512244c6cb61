package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** What a record of this version reads, newest first. Of an entity's records, the first counts. */
    NavigableMap<Integer, Map<Long, Data>> readableAt(int version) {
        Integer newest = versions.floorKey(version);
        return newest == null
                ? Collections.emptyNavigableMap()
                : versions.subMap(Math.min(written, newest), true, newest, true).descendingMap();
    }

    Table newerThan(int version) {
        return new Table(versions.tailMap(version, false), 0);
    }

    /** Adds the records of other entities. */
    Table plus(Table pasted) {
        if (pasted.versions.isEmpty()) {
            return this;
        }
        int oldest = pasted.versions.firstKey();
        // What was kept for a rollback is out of date, and must not come back along with pasted records of its age.
        NavigableMap<Integer, Map<Long, Data>> sum =
                new TreeMap<>(oldest < written ? versions.tailMap(written, true) : versions);
        pasted.versions.forEach((version, cells) -> {
            Map<Long, Data> both = new HashMap<>(sum.getOrDefault(version, Map.of()));
            both.putAll(cells);
            sum.put(version, both);
        });
        return new Table(sum, Math.min(written, oldest));
    }

    /** The same for other entities, in the keys and in the references alike. The whole mod's record is dropped. */
    Table repointed(LongUnaryOperator entities) {
        NavigableMap<Integer, Map<Long, Data>> moved = new TreeMap<>();
        versions.forEach((version, cells) -> cells.forEach((id, data) -> {
            if (entities.applyAsLong(id) != Marks.NOBODY) {
                moved.computeIfAbsent(version, unused -> new HashMap<>())
                        .put(entities.applyAsLong(id), Marks.repointed(data, entities));
            }
        }));
        return new Table(moved, written);
    }

    /** The records under these ids. It takes the time of the smaller of the two. */
    Data save(Set<Long> ids) {
        Map<String, Data> saved = new LinkedHashMap<>();
        versions.tailMap(written, true).forEach((version, cells) -> {
            Stream<Long> both = ids.size() <= cells.size()
                    ? ids.stream().filter(cells::containsKey)
                    : cells.keySet().stream().filter(ids::contains).sorted();
            Map<String, Data> kept = new LinkedHashMap<>();
            both.forEachOrdered(
                    id -> kept.put(id.toString(), Marks.withoutUnsaved(Objects.requireNonNull(cells.get(id)))));
            if (!kept.isEmpty()) {
                saved.put(version.toString(), Data.of(kept));
            }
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
