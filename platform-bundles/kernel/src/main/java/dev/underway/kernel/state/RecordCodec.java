package dev.underway.kernel.state;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.Codec;
import java.util.function.LongFunction;

/** One declared record and its migrations. */
public final class RecordCodec<R extends Record> implements Codec<R> {
    private final StateSpec<R> spec;
    private final RecordShape shape;

    public RecordCodec(StateSpec<R> spec, LongFunction<Entity> entities) {
        this.spec = spec;
        this.shape = (RecordShape) new Shape.Finder(entities).of(spec.initial().getClass());
        // Finds a record that cannot make the trip now, and spares the commit the first, slow reflective calls.
        build(encode(spec.initial()));
    }

    @Override
    public Data encode(R value) {
        return shape.encode(value);
    }

    @Override
    public R decode(Data data, int version) {
        return build(spec.migrate(data, version));
    }

    @SuppressWarnings("unchecked")
    R build(Data migrated) {
        return (R) shape.decode(migrated, spec.initial());
    }

    Data unknown(Data migrated) {
        return shape.knowsAll(migrated) ? Data.EMPTY : shape.unknown(migrated);
    }
}
