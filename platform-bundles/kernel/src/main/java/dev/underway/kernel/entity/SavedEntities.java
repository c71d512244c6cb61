package dev.underway.kernel.entity;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;

/** Entities as plain data, and back. Only base stats are saved, so that no mod's layer is baked into a save. */
final class SavedEntities {
    // Entities of one kind share their stats and ids, which are then converted once and held once.
    private final IdentityHashMap<Stats, Data> written = new IdentityHashMap<>();
    private final Map<Data, Stats> read = new HashMap<>();
    private final Map<String, Id> ids = new HashMap<>();

    private SavedEntities() {}

    static List<Data> write(List<Entity> entities, Predicate<Entity> included) {
        SavedEntities writer = new SavedEntities();
        return entities.stream()
                .map(entity ->
                        writer.write((WorldEntity) entity, entity.parent().filter(included)))
                .toList();
    }

    /** The entities by their saved ids, linked to each other and not yet in the world. */
    static Map<Long, WorldEntity> read(World world, List<Data> all, LongUnaryOperator idOfSaved) {
        SavedEntities reader = new SavedEntities();
        Map<Long, WorldEntity> loaded = new LinkedHashMap<>();
        for (Data data : all) {
            long id = data.whole("id");
            if (id <= 0 || loaded.put(id, reader.read(world, idOfSaved.applyAsLong(id), data)) != null) {
                throw new IllegalArgumentException("The entity " + id + " needs an id of its own, from 1 up.");
            }
        }
        List<Entity> roots = new ArrayList<>();
        for (Data data : all) {
            WorldEntity entity = Objects.requireNonNull(loaded.get(data.whole("id")));
            if (data.has("parent")) {
                entity.link(loaded.get(data.whole("parent")));
            } else {
                roots.add(entity);
            }
        }
        if (World.trees(roots, entity -> true).size() != loaded.size()) {
            throw new IllegalArgumentException("An entity is under itself, or under one that is not there.");
        }
        return loaded;
    }

    private Data write(WorldEntity entity, Optional<Entity> parent) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("id", entity.id());
        values.put("kind", entity.kind());
        values.put("tags", entity.tags().isEmpty() ? List.of() : entity.tags());
        values.put("stats", written.computeIfAbsent(entity.stats().base(), stats -> numbers(stats.toMap())));
        values.put("gauges", numbers(entity.amounts()));
        parent.ifPresent(above -> values.put("parent", above.id()));
        return Data.of(values);
    }

    private WorldEntity read(World world, long id, Data data) {
        WorldEntity entity = new WorldEntity(world, id, ids.computeIfAbsent(data.text("kind"), Id::of));
        data.list("tags", String.class).forEach(entity::tag);
        entity.stats().base(read.computeIfAbsent(data.data("stats"), stats -> Stats.of(numbers(stats))));
        entity.amounts(numbers(data.data("gauges")));
        return entity;
    }

    private static Data numbers(Map<Id, Double> byId) {
        Map<String, Double> byText = new LinkedHashMap<>();
        byId.forEach((id, number) -> byText.put(id.toString(), number));
        return byText.isEmpty() ? Data.EMPTY : Data.of(byText);
    }

    private Map<Id, Double> numbers(Data data) {
        Map<Id, Double> byId = new HashMap<>();
        data.keys().forEach(key -> byId.put(ids.computeIfAbsent(key, Id::of), data.number(key)));
        return byId;
    }
}
