package dev.underway.api.state;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in one array, in the order given. A save holds several for each entity, and with a node for each
 * entry the garbage collector's copying would outgrow the rest of the work.
 */
final class Entries extends AbstractMap<String, Object> {
    /** Up to this many keys, a scan is as quick as a hash table. */
    private static final int SCANNED = 12;

    /** Keys and values in turn. */
    private final Object[] cells;

    /** Made at the first look-up, which most large maps never get. */
    private volatile @Nullable Map<String, Object> index;

    Entries(Map<String, ?> values, Function<@Nullable Object, Object> copy) {
        cells = new Object[2 * values.size()];
        int at = 0;
        for (Map.Entry<String, ?> entry : values.entrySet()) {
            cells[at++] = String.valueOf(entry.getKey());
            cells[at++] = copy.apply(entry.getValue());
        }
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (size() > SCANNED) {
            Map<String, Object> known = index;
            if (known == null) {
                known = new HashMap<>(this);
                index = known;
            }
            return known.get(key);
        }
        for (int at = 0; at < cells.length; at += 2) {
            if (cells[at].equals(key)) {
                return cells[at + 1];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return cells.length / 2;
    }

    @Override
    public Set<String> keySet() {
        return new View<>() {
            @Override
            String at(int cell) {
                return (String) cells[cell];
            }

            @Override
            public boolean contains(@Nullable Object key) {
                return containsKey(key);
            }
        };
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return new View<>() {
            @Override
            Map.Entry<String, Object> at(int cell) {
                return Map.entry((String) cells[cell], cells[cell + 1]);
            }
        };
    }

    private abstract class View<T> extends AbstractSet<T> {
        abstract T at(int cell);

        @Override
        public int size() {
            return Entries.this.size();
        }

        @Override
        public Iterator<T> iterator() {
            return new Iterator<>() {
                private int cell;

                @Override
                public boolean hasNext() {
                    return cell < cells.length;
                }

                @Override
                public T next() {
                    if (!hasNext()) {
                        throw new NoSuchElementException();
                    }
                    cell += 2;
                    return at(cell - 2);
                }
            };
        }
    }
}
