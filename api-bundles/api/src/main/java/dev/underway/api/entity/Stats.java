package dev.underway.api.entity;

import dev.underway.api.Id;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An entity's model: a value for each stat. Immutable. */
public final class Stats {
    public static final Stats NONE = new Stats(new TreeMap<>());

    private final SortedMap<Id, Double> values;

    private Stats(SortedMap<Id, Double> values) {
        this.values = values;
    }

    public static Stats of(Map<Id, Double> values) {
        return new Stats(new TreeMap<>(values));
    }

    public double get(Stat stat) {
        Double value = values.get(stat.id());
        return value == null ? stat.fallback() : value;
    }

    public Stats with(Stat stat, double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("The stat " + stat.id() + " cannot be set to NaN.");
        }
        SortedMap<Id, Double> copy = new TreeMap<>(values);
        copy.put(stat.id(), value);
        return new Stats(copy);
    }

    public Stats plus(Stat stat, double amount) {
        return with(stat, get(stat) + amount);
    }

    public Stats times(Stat stat, double factor) {
        return with(stat, get(stat) * factor);
    }

    /** The stats that are set, by id. */
    public Map<Id, Double> toMap() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stats stats && values.equals(stats.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
