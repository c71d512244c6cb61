package com.example.tally;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.entity.Stat;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Slows down what has been in the water for long. */
@Component
public final class Barnacles {
    record Growth(int layers) {}

    private static final Stat SPEED = Stat.of("underway:speed", 10);

    private final Mod mod;
    private final EntityState<Growth> growth;

    @Activate
    public Barnacles(@Reference Mod mod, @Reference Entities entities) {
        this.mod = mod;
        StateSpec<Growth> spec = StateSpec.of("growth", new Growth(0));
        growth = mod.entityState(spec.version(2, old -> old.rename("count", "layers")));
        mod.onStart(() -> entities.all().forEach(this::slowDown));
        mod.on(Loaded.class, loaded -> entities.all().forEach(this::slowDown));
        mod.on(Pasted.class, pasted -> pasted.entities().forEach(this::slowDown));
        mod.on(EntityAdopted.class, adopted -> slowDown(adopted.entity()));
        mod.every(Ticks.seconds(10), () -> entities.all().forEach(this::grow));
    }

    private void slowDown(Entity hull) {
        mod.layer(
                hull.stats(),
                (base, soFar) -> soFar.plus(SPEED, -growth.get(hull).layers()));
    }

    private void grow(Entity hull) {
        growth.update(hull, last -> new Growth(Math.min(last.layers() + 1, 5)));
        hull.stats().invalidate();
    }
}
