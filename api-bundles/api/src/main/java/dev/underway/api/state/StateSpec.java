package dev.underway.api.state;

import dev.underway.api.Internal;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Declares a record as state. Its components may be primitives, their boxes, text, enums, ids, entities, data, records, and
 * lists, sets, optionals and text-keyed maps of those; never null. A component that is new takes its value from the
 * initial record. Any other change needs a migration. Immutable.
 */
public final class StateSpec<R extends Record> {
    private final String name;
    private final R initial;
    private final List<UnaryOperator<Data>> migrations;

    private StateSpec(String name, R initial, List<UnaryOperator<Data>> migrations) {
        this.name = name;
        this.initial = initial;
        this.migrations = migrations;
    }

    /** State at version 1. The name is unique within the mod, and is how the next version finds it. */
    public static <R extends Record> StateSpec<R> of(String name, R initial) {
        return new StateSpec<>(Objects.requireNonNull(name, "name"), Objects.requireNonNull(initial), List.of());
    }

    /** Raises the version by one, and says how to get there from the version before. Start with 2. */
    public StateSpec<R> version(int version, UnaryOperator<Data> fromPrevious) {
        if (version != version() + 1) {
            throw new IllegalArgumentException("The state '" + name + "' goes from version " + version() + " to "
                    + version + ". Declare each version in turn: the next is " + (version() + 1) + ".");
        }
        return new StateSpec<>(
                name,
                initial,
                Stream.concat(migrations.stream(), Stream.of(fromPrevious)).toList());
    }

    public int version() {
        return migrations.size() + 1;
    }

    public String name() {
        return name;
    }

    public R initial() {
        return initial;
    }

    /** Takes data of an earlier version through each later migration, in order. */
    @Internal
    public Data migrate(Data data, int from) {
        if (from < 1 || from > version()) {
            throw new IllegalArgumentException(
                    "The state '" + name + "' is at version " + version() + " and cannot read version " + from + ".");
        }
        Data result = data;
        for (int step = from - 1; step < migrations.size(); step++) {
            result = Objects.requireNonNull(migrations.get(step).apply(result), "the migration returned null");
        }
        return result;
    }
}
