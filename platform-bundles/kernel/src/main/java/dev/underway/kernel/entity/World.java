package dev.underway.kernel.entity;

import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.state.Data;
import dev.underway.kernel.own.Machinery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The entities of one platform. Game thread. */
public final class World implements Entities {
    private final Machinery machinery;
    private final Map<Long, WorldEntity> living = new LinkedHashMap<>();
    private Consumer<Entity> afterRemoval = entity -> {};
    private @Nullable List<Entity> snapshot;
    private long lastId;

    public World(Machinery machinery) {
        this.machinery = machinery;
    }

    public void afterRemoval(Consumer<Entity> listener) {
        afterRemoval = listener;
    }

    @Override
    public Entity adopt(Id kind, @Nullable Object object, @Nullable Entity parent) {
        requireGameThread();
        WorldEntity above = parent == null ? null : living(parent);
        WorldEntity entity = new WorldEntity(this, ++lastId, Objects.requireNonNull(kind, "kind"));
        entity.wrap(object);
        entity.moveUnder(above);
        living.put(entity.id(), entity);
        snapshot = null;
        publish(new EntityAdopted(entity));
        return entity;
    }

    @Override
    public Optional<Entity> find(long id) {
        return Optional.ofNullable(living.get(id));
    }

    @Override
    public List<Entity> all() {
        if (snapshot == null) {
            snapshot = List.copyOf(living.values());
        }
        return snapshot;
    }

    /** What a reference in a mod's state stands for: the entity, or a dead handle if it has been removed. */
    public Entity resolve(long id) {
        WorldEntity entity = living.get(id);
        return entity != null ? entity : WorldEntity.dead(this, id);
    }

    public Data save() {
        return Data.of(Map.of(
                "lastId",
                lastId,
                "all",
                living.values().stream().map(WorldEntity::save).toList()));
    }

    /** Reads a save now, and returns the action that replaces the world with it. */
    public Runnable read(Data saved, Function<Entity, @Nullable Object> objects) {
        long last = saved.whole("lastId");
        List<Data> all = saved.list("all", Data.class);
        Map<Long, WorldEntity> loaded = new LinkedHashMap<>();
        all.forEach(data -> loaded.put(data.whole("id"), WorldEntity.load(this, data)));
        for (Data data : all) {
            if (data.has("parent")) {
                Objects.requireNonNull(loaded.get(data.whole("id"))).moveUnder(loaded.get(data.whole("parent")));
            }
        }
        return () -> {
            all().forEach(Entity::remove);
            // What removal hooks have spawned belongs to the old world too.
            all().forEach(entity -> living(entity).discard());
            living.putAll(loaded);
            lastId = last;
            snapshot = null;
            loaded.values().forEach(entity -> entity.wrap(objects.apply(entity)));
        };
    }

    WorldEntity living(Entity entity) {
        WorldEntity own = living.get(entity.id());
        if (own == null || !own.equals(entity)) {
            throw new IllegalArgumentException(entity + " has been removed, or is of another world.");
        }
        return own;
    }

    void removed(WorldEntity entity) {
        living.remove(entity.id());
        snapshot = null;
        afterRemoval.accept(entity);
    }

    void publish(Object event) {
        machinery.events().publish(event);
    }

    void requireGameThread() {
        machinery.gate().requireGameThread("Changing entities");
    }
}
