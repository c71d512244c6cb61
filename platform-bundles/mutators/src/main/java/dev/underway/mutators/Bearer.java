package dev.underway.mutators;

import dev.underway.api.Layer;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.mutator.Mutators;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity with mutators on it, and the one layer of its stats through which they all act. */
final class Bearer implements Layer<Stats> {
    final List<Effect> own = new ArrayList<>();

    private final Entity entity;
    private final Catalogue catalogue;
    private List<Effect> affecting = List.of();
    private @Nullable Registration layer;

    Bearer(Entity entity, Catalogue catalogue) {
        this.entity = entity;
        this.catalogue = catalogue;
    }

    /** An immutable snapshot, oldest first. */
    List<Effect> affecting() {
        return affecting;
    }

    void affect(List<Effect> effects, Scope owner) {
        affecting = effects;
        if (layer == null) {
            layer = owner.layer(entity.stats(), Mutators.LAYER, this);
        }
        entity.stats().invalidate();
    }

    void drop() {
        own.forEach(Effect::end);
        if (layer != null) {
            layer.cancel();
        }
    }

    @Override
    public Stats apply(Stats base, Stats soFar) {
        List<Effect> effects = affecting;
        Stats stats = soFar;
        for (Extension<?> turn : catalogue.ordered()) {
            for (Effect effect : effects) {
                stats = effect.mutate(turn, base, stats);
            }
        }
        return stats;
    }
}
