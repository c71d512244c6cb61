package dev.underway.shared.stint;

import dev.underway.api.Order;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.internal.Scoped;
import dev.underway.kit.Cause;
import dev.underway.kit.Stint;
import java.util.function.UnaryOperator;

/** A part of a stint that can end before it, such as the effect of an ability. */
public record Phase(Stint whole, Scope.Child scope, Order place) implements Stint, Scoped {
    @Override
    public Entity entity() {
        return whole.entity();
    }

    @Override
    public Cause cause() {
        return whole.cause();
    }

    @Override
    public Registration modify(UnaryOperator<Stats> change) {
        return layer(entity().stats(), place, (base, soFar) -> change.apply(soFar));
    }
}
