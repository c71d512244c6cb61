package com.example.strangeseas;

import dev.underway.api.entity.Entity;
import dev.underway.api.patch.Before;
import dev.underway.kit.level.LevelMutator;
import dev.underway.kit.level.LevelMutatorSpec;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Patches a private method of the engine, in a class that mods cannot even see. */
@Component
public final class VolatileLife implements LevelMutator {
    private static final double BLAST = 6;
    private final Sea sea;

    @Activate
    public VolatileLife(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public LevelMutatorSpec spec() {
        return LevelMutatorSpec.of("volatile-life", "Volatile life", "Creatures explode when they die.");
    }

    @Before(typeName = "dev.underway.trench.engine.world.Creatures", method = "die")
    void explode(Entity creature) {
        Vec place = sea.body(creature).position();
        sea.show(Effect.ring(place, BLAST, 0xFF9A4D));
        sea.creatures(place, BLAST).forEach(other -> sea.hurt(other, 12));
        sea.crew().stream()
                .filter(vehicle -> sea.body(vehicle).position().distance(place) < BLAST)
                .forEach(vehicle -> sea.hurt(vehicle, 6));
    }
}
