package dev.underway.kernel.entity;

import dev.underway.api.Id;
import dev.underway.api.Layers;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import dev.underway.kernel.own.LayerStack;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
        if (!removing) {
            removing = true;
            world.publish(new EntityRemoving(this));
            children().forEach(Entity::remove);
            discard();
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

    void wrap(@Nullable Object wrapped) {
        object = Optional.ofNullable(wrapped);
    }

    void moveUnder(@Nullable WorldEntity changed) {
        for (Entity above = changed; above != null; above = above.parent().orElse(null)) {
            if (above.equals(this)) {
                throw new IllegalArgumentException(this + " cannot be put under itself or under its own child.");
            }
        }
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

    /** Only the base stats are saved, so that no mod's layer is baked into a save. */
    Data save() {
        Map<Id, Double> amounts = new TreeMap<>();
        gauges.forEach((gauge, amount) -> amounts.put(gauge, amount[0]));
        Data data = Data.EMPTY
                .with("id", id)
                .with("kind", kind)
                .with("tags", tags)
                .with("stats", stats.base().toMap())
                .with("gauges", amounts);
        return parent.map(above -> data.with("parent", above.id())).orElse(data);
    }

    static WorldEntity load(World world, Data data) {
        WorldEntity entity = new WorldEntity(world, data.whole("id"), Id.of(data.text("kind")));
        entity.tags.addAll(data.list("tags", String.class));
        entity.stats.base(Stats.of(numbers(data.data("stats"))));
        numbers(data.data("gauges")).forEach((gauge, amount) -> entity.gauges.put(gauge, new double[] {amount}));
        return entity;
    }

    private static Map<Id, Double> numbers(Data data) {
        return data.keys().stream().collect(Collectors.toMap(Id::of, data::number));
    }

    @Override
    public String toString() {
        return kind + "#" + id;
    }
}
