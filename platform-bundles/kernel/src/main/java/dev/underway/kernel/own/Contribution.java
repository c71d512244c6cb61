package dev.underway.kernel.own;

import dev.underway.api.Order;
import dev.underway.kernel.order.Ordering;
import java.util.Objects;

/** Something of a scope that takes a place among its like from other scopes. */
abstract class Contribution extends Owned implements Ordering.Ranked {
    private final OwnedScope scope;
    private final Order order;

    Contribution(OwnedScope scope, Order order) {
        super(scope.lifetime());
        this.scope = scope;
        this.order = scope.lifetime().ordered(Objects.requireNonNull(order, "order"));
    }

    @Override
    public final Order order() {
        return order;
    }

    @Override
    public final String name() {
        return scope.name();
    }

    @Override
    public final String tieBreak() {
        return scope.path();
    }
}
