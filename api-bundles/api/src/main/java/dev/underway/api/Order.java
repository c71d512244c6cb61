package dev.underway.api;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place among others: declared before and after, then higher priority first, then id. The others are named as
 * {@code mod:name}, or as {@code mod} for all that a mod has; those that are absent are ignored. Immutable.
 */
public final class Order {
    public static final Order DEFAULT = new Order(0, Set.of(), Set.of());

    private final int priority;
    private final Set<String> before;
    private final Set<String> after;

    private Order(int priority, Set<String> before, Set<String> after) {
        this.priority = priority;
        this.before = before;
        this.after = after;
    }

    public static Order of(int priority) {
        return DEFAULT.priority(priority);
    }

    public Order priority(int value) {
        return new Order(value, before, after);
    }

    public int priority() {
        return priority;
    }

    public Order before(String other) {
        return new Order(priority, plus(before, other), after);
    }

    public Set<String> before() {
        return before;
    }

    public Order after(String other) {
        return new Order(priority, before, plus(after, other));
    }

    public Set<String> after() {
        return after;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order order
                && priority == order.priority
                && before.equals(order.before)
                && after.equals(order.after);
    }

    @Override
    public int hashCode() {
        return Objects.hash(priority, before, after);
    }

    private static Set<String> plus(Set<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).collect(Collectors.toUnmodifiableSet());
    }
}
