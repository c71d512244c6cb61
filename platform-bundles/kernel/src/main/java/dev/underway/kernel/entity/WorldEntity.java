package dev.underway.kernel.entity;

import dev.underway.api.Id;
import dev.underway.api.Layers;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stats;
import dev.underway.kernel.own.LayerStack;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One entity. Game thread. */
final class WorldEntity implements Entity {
    private static final Id REMOVED = Id.of("underway:removed");
    private static final Comparator<Entity> OLDEST_FIRST = Comparator.comparingLong(Entity::id);

    private final World world;
    private final long id;
    private final Id kind;
    private final LayerStack<Stats> stats = new LayerStack<>(Stats.NONE);
    // An array of one, so that changing a gauge on every tick boxes nothing.
    private final Map<Id, double[]> gauges = new TreeMap<>();
    private final Set<String> tags = new TreeSet<>();
    private final Set<String> tagsView = Collections.unmodifiableSet(tags);
    private final Set<WorldEntity> children = new TreeSet<>(OLDEST_FIRST);
    private @Nullable List<Entity> childrenSnapshot;
    private Optional<Entity> parent = Optional.empty();
    private Optional<Object> object = Optional.empty();
    private boolean removing;
    private boolean alive = true;
    private boolean saved = true;

    WorldEntity(World world, long id, Id kind) {
        this.world = world;
        this.id = id;
        this.kind = kind;
    }

    static WorldEntity dead(World world, long id) {
        WorldEntity entity = new WorldEntity(world, id, REMOVED);
        entity.removing = true;
        entity.alive = false;
        return entity;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public Id kind() {
        return kind;
    }

    @Override
    public boolean alive() {
        return alive;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(object.orElse(null)) ? (Optional<T>) object : Optional.empty();
    }

    @Override
    public Set<String> tags() {
        return tagsView;
    }

    @Override
    public void tag(String tag) {
        tags.add(tag);
    }

    @Override
    public void untag(String tag) {
        tags.remove(tag);
    }

    @Override
    public Optional<Entity> parent() {
        return parent;
    }

    @Override
    public void parent(@Nullable Entity changed) {
        world.requireGameThread();
        world.living(this).moveUnder(changed == null ? null : world.living(changed));
        world.publish(new EntityMoved(this));
    }

    @Override
    public List<Entity> children() {
        if (childrenSnapshot == null) {
            childrenSnapshot = List.copyOf(children);
        }
        return childrenSnapshot;
    }

    @Override
    public Layers<Stats> stats() {
        return stats;
    }

    @Override
    public double get(Gauge gauge) {
        // Capped on reading, so that a capacity that dips during a swap spills nothing.
        double capacity = Math.max(0, get(gauge.capacity()));
        double[] amount = gauges.get(gauge.id());
        return amount == null ? capacity : Math.min(amount[0], capacity);
    }

    @Override
    public void set(Gauge gauge, double amount) {
        if (Double.isNaN(amount)) {
            throw new IllegalArgumentException("The gauge " + gauge.id() + " cannot be set to NaN.");
        }
        double kept = Math.max(0, Math.min(amount, get(gauge.capacity())));
        gauges.computeIfAbsent(gauge.id(), unused -> new double[1])[0] = kept;
    }

    @Override
    public void remove() {
        world.requireGameThread();
        // A loop, since a rope of entities, each under the last, may be longer than the stack is deep.
        Deque<WorldEntity> path = new ArrayDeque<>();
        Deque<Iterator<Entity>> waiting = new ArrayDeque<>();
        waiting.push(List.<Entity>of(this).iterator());
        while (!path.isEmpty() || waiting.element().hasNext()) {
            if (!waiting.element().hasNext()) {
                waiting.pop();
                path.pop().discard();
            } else if (waiting.element().next() instanceof WorldEntity next && !next.removing) {
                next.removing = true;
                world.publish(new EntityRemoving(next));
                path.push(next);
                waiting.push(next.children().iterator());
            }
        }
    }

    void discard() {
        removing = true;
        alive = false;
        List.copyOf(children).forEach(child -> child.moveUnder(null));
        moveUnder(null);
        stats.clear();
        world.removed(this);
    }

    @Override
    public void wrap(@Nullable Object wrapped) {
        object = Optional.ofNullable(wrapped);
    }

    @Override
    public void saved(boolean value) {
        saved = value;
    }

    boolean saved() {
        return saved;
    }

    void moveUnder(@Nullable WorldEntity changed) {
        // Only an entity with children can be above another, so a new one is spared the walk.
        Entity above = changed;
        while (above != null) {
            if (above.equals(this)) {
                throw new IllegalArgumentException(this + " cannot be put under itself or under its own child.");
            }
            above = children.isEmpty() ? null : above.parent().orElse(null);
        }
        link(changed);
    }

    /** Moves it without looking for a circle. */
    void link(@Nullable WorldEntity changed) {
        if (parent.orElse(null) instanceof WorldEntity former) {
            former.children.remove(this);
            former.childrenSnapshot = null;
        }
        parent = Optional.ofNullable(changed);
        if (changed != null) {
            changed.children.add(this);
            changed.childrenSnapshot = null;
        }
    }

    Map<Id, Double> amounts() {
        Map<Id, Double> amounts = new TreeMap<>();
        gauges.forEach((gauge, amount) -> amounts.put(gauge, amount[0]));
        return amounts;
    }

    void amounts(Map<Id, Double> amounts) {
        amounts.forEach((gauge, amount) -> gauges.put(gauge, new double[] {amount}));
    }

    @Override
    public String toString() {
        return kind + "#" + id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** By id, so that a table of entities lies in memory in their order, and is walked in the same order in every run. */
    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }
}
