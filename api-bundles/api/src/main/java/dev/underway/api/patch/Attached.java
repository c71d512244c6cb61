package dev.underway.api.patch;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Data that a mod keeps about objects that are not its own, without keeping them alive. Objects are told apart by
 * identity. A value that refers to its object does keep it alive. Any thread.
 */
public final class Attached<V> {
    private final Map<Key, V> values = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    public synchronized Optional<V> get(Object object) {
        sweep();
        return Optional.ofNullable(values.get(new Key(object, null)));
    }

    /** The object's value, which is made and attached if it has none. */
    public synchronized V get(Object object, Supplier<? extends V> first) {
        return get(object).orElseGet(() -> {
            V value = first.get();
            set(object, value);
            return value;
        });
    }

    public synchronized void set(Object object, V value) {
        sweep();
        values.put(new Key(object, collected), Objects.requireNonNull(value, "value"));
    }

    public synchronized void remove(Object object) {
        sweep();
        values.remove(new Key(object, null));
    }

    private void sweep() {
        while (collected.poll() instanceof Key gone) {
            values.remove(gone);
        }
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, @Nullable ReferenceQueue<Object> queue) {
            super(Objects.requireNonNull(object, "object"), queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object object = get();
            return this == other || (object != null && other instanceof Key key && key.refersTo(object));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
