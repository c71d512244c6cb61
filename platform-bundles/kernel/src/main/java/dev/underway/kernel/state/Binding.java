package dev.underway.kernel.state;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kernel.entity.World;
import dev.underway.kernel.log.Faults;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One declared state while its version is live: the mod's own records, with no copying on a read or write. */
final class Binding<R extends Record> implements State<R>, EntityState<R> {
    static final long WHOLE_MOD = 0;

    private final StateSpec<R> spec;
    private final RecordCodec<R> codec;
    private final World world;
    private final Declarations declarations;
    private Cells<R> cells = new Cells<>();

    /** Values that the record has no component for are kept beside it, for the version that wrote them. */
    private static final class Cells<R> {
        final Map<Entity, R> byEntity = new HashMap<>();
        final Map<Long, Data> unknown = new HashMap<>();

        @Nullable
        R whole;
    }

    Binding(StateSpec<R> spec, World world, Declarations declarations) {
        this.spec = spec;
        this.codec = new RecordCodec<>(spec, world::resolve);
        this.world = world;
        this.declarations = declarations;
    }

    @Override
    public R get() {
        declarations.requireLive(spec.name());
        return cells.whole == null ? spec.initial() : cells.whole;
    }

    @Override
    public void set(R value) {
        declarations.changing(spec.name());
        cells.whole = Objects.requireNonNull(value, "state cannot be null");
    }

    @Override
    public R update(UnaryOperator<R> change) {
        return State.super.update(change);
    }

    @Override
    public R get(Entity entity) {
        declarations.requireLive(spec.name());
        return cells.byEntity.getOrDefault(entity, spec.initial());
    }

    @Override
    public void set(Entity entity, R value) {
        declarations.changing(spec.name());
        if (entity.alive()) {
            cells.byEntity.put(entity, Objects.requireNonNull(value, "state cannot be null"));
        }
    }

    @Override
    public boolean has(Entity entity) {
        declarations.requireLive(spec.name());
        return cells.byEntity.containsKey(entity);
    }

    @Override
    public void clear(Entity entity) {
        declarations.changing(spec.name());
        forget(entity);
    }

    boolean forget(Entity entity) {
        boolean had = cells.byEntity.remove(entity) != null;
        if (had) {
            cells.unknown.remove(entity.id());
        }
        return had;
    }

    StateSpec<R> spec() {
        return spec;
    }

    /** Migrates the newest records that it can read, and returns the action that puts the result in place. */
    Runnable read(Table table) {
        Cells<R> loaded = decode(table);
        return () -> cells = loaded;
    }

    /** The same for the records of pasted entities, which join those that it has. */
    Runnable add(Table table) {
        Cells<R> added = decode(table);
        return () -> {
            cells.byEntity.putAll(added.byEntity);
            cells.unknown.putAll(added.unknown);
        };
    }

    private Cells<R> decode(Table table) {
        Cells<R> loaded = new Cells<>();
        table.readableAt(spec.version())
                .forEach((version, stored) -> stored.forEach((id, data) -> readCell(loaded, id, data, version)));
        return loaded;
    }

    private void readCell(Cells<R> loaded, long id, Data data, int version) {
        Entity entity = world.find(id).orElse(null);
        if (id == WHOLE_MOD ? loaded.whole != null : entity == null || loaded.byEntity.containsKey(entity)) {
            return;
        }
        String step = "could not be migrated from version " + version + " to " + spec.version();
        try {
            Data migrated = version == spec.version() ? data : declarations.timed(() -> spec.migrate(data, version));
            step = "does not fit its record";
            R value = codec.build(migrated);
            if (entity == null) {
                loaded.whole = value;
            } else {
                loaded.byEntity.put(entity, value);
            }
            Data unknown = version == spec.version() ? codec.unknown(migrated) : Data.EMPTY;
            if (!unknown.keys().isEmpty()) {
                loaded.unknown.put(id, unknown);
            }
        } catch (Throwable thrown) {
            throw new UnreadableState(
                    "its state '" + spec.name() + "' " + step + ": " + Faults.summary(thrown), thrown);
        }
    }

    /**
     * A record that cannot be written is reported and keeps its last stored value, so that its mod can still go.
     *
     * @param only the entities whose records are wanted, or null for all
     */
    Table write(Table table, @Nullable Set<Long> only, Consumer<Throwable> onFailure) {
        if (cells.whole == null && cells.byEntity.isEmpty() && table.versions().floorKey(spec.version()) == null) {
            return table;
        }
        Map<Long, Data> last = table.versions().getOrDefault(spec.version(), Map.of());
        Map<Long, Data> encoded = new HashMap<>();
        BiConsumer<Long, R> writer = (id, value) -> {
            try {
                encoded.put(id, withUnknown(id, codec.encode(value)));
            } catch (Throwable thrown) {
                onFailure.accept(thrown);
                encoded.compute(id, (unused, none) -> last.get(id));
            }
        };
        if (cells.whole != null) {
            writer.accept(WHOLE_MOD, cells.whole);
        }
        if (only == null || only.size() > 2 * cells.byEntity.size()) {
            cells.byEntity.forEach((entity, value) -> writer.accept(entity.id(), value));
        } else {
            for (Long id : only) {
                world.find(id).map(cells.byEntity::get).ifPresent(value -> writer.accept(id, value));
            }
        }
        return table.with(spec.version(), encoded);
    }

    private Data withUnknown(Long id, Data data) {
        Data unknown = cells.unknown.getOrDefault(id, Data.EMPTY);
        Data merged = data;
        for (String key : unknown.keys()) {
            merged = merged.with(key, unknown.get(key));
        }
        return merged;
    }
}
