package dev.underway.kernel.entity;

import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.state.Data;
import dev.underway.kernel.own.Machinery;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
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

    /** The entities that a save takes, oldest first. */
    public List<Entity> saved() {
        List<Entity> leftOut = all().stream().filter(entity -> !isSaved(entity)).toList();
        Set<Entity> gone = trees(leftOut, entity -> true);
        return gone.isEmpty()
                ? all()
                : all().stream().filter(entity -> !gone.contains(entity)).toList();
    }

    /** The entities that a copy of these takes, oldest first. */
    public List<Entity> savedUnder(Collection<Entity> roots) {
        return trees(roots.stream().<Entity>map(this::living).toList(), World::isSaved).stream()
                .sorted(Comparator.comparingLong(Entity::id))
                .toList();
    }

    public Data save(List<Entity> entities) {
        return Data.EMPTY.with("lastId", lastId).with("all", SavedEntities.write(entities, parent -> true));
    }

    public Data copy(List<Entity> entities) {
        return Data.EMPTY.with("all", SavedEntities.write(entities, new HashSet<>(entities)::contains));
    }

    /**
     * Adds copied entities, and tells no listener.
     *
     * @param then gets the new id for each old one, or 0; if it throws, the entities go again
     */
    public List<Entity> paste(Data copy, Consumer<LongUnaryOperator> then) {
        long before = lastId;
        Map<Long, WorldEntity> pasted = Map.of();
        try {
            Map<Long, WorldEntity> bySavedId =
                    SavedEntities.read(this, copy.list("all", Data.class), saved -> ++lastId);
            pasted = bySavedId;
            pasted.values().forEach(entity -> living.put(entity.id(), entity));
            snapshot = null;
            then.accept(saved -> bySavedId.containsKey(saved)
                    ? Objects.requireNonNull(bySavedId.get(saved)).id()
                    : 0);
            return List.copyOf(pasted.values());
        } catch (RuntimeException failure) {
            pasted.values().forEach(WorldEntity::discard);
            lastId = before;
            throw failure;
        }
    }

    /** Reads a save now, and returns the action that replaces the world with it. */
    public Runnable read(Data saved, Function<Entity, @Nullable Object> objects) {
        Map<Long, WorldEntity> loaded = SavedEntities.read(this, saved.list("all", Data.class), id -> id);
        long last = loaded.keySet().stream().reduce(saved.whole("lastId"), Math::max);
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

    /** Those of the roots and of all under them that pass a test, as their parents did. */
    static Set<Entity> trees(List<Entity> roots, Predicate<Entity> test) {
        Set<Entity> found = new HashSet<>();
        Deque<Entity> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Entity next = waiting.remove();
            if (test.test(next) && found.add(next)) {
                waiting.addAll(next.children());
            }
        }
        return found;
    }

    private static boolean isSaved(Entity entity) {
        return ((WorldEntity) entity).saved();
    }
}
