package dev.underway.shared.stint;

import dev.underway.api.Layer;
import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Pasted;
import dev.underway.kit.Kinds;
import dev.underway.kit.mutator.Mutators;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One change to the stats of all entities of some kinds, those that appear later too. */
public final class Blanket {
    /** Before the listeners that read a new entity's stats. */
    private static final Order FIRST = Order.of(1000);

    private Blanket() {}

    /** It lasts as long as the scope does, and stands among the mutators' layers. */
    public static void spread(Scope scope, Entities entities, Kinds kinds, UnaryOperator<Stats> change) {
        Layer<Stats> layer = (base, soFar) -> change.apply(soFar);
        Consumer<Entity> cover = entity -> {
            if (entity.alive() && kinds.includes(entity)) {
                scope.layer(entity.stats(), Mutators.LAYER, layer);
            }
        };
        entities.all().forEach(cover);
        scope.on(EntityAdopted.class, FIRST, event -> cover.accept(event.entity()));
        scope.on(Pasted.class, FIRST, event -> event.entities().forEach(cover));
    }
}
