package com.example.strangeseas;

import dev.underway.api.entity.Entity;
import dev.underway.api.patch.Before;
import dev.underway.api.patch.Ref;
import dev.underway.kit.level.LevelMutator;
import dev.underway.kit.level.LevelMutatorSpec;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Component;

/** Changes an argument. */
@Component
public final class BrittleRock implements LevelMutator {
    @Override
    public LevelMutatorSpec spec() {
        return LevelMutatorSpec.of("brittle-rock", "Brittle rock", "Rock and ore break three times as fast.");
    }

    @Before(typeName = "dev.underway.trench.engine.world.World", method = "drill")
    void harder(Entity vehicle, Vec place, double radius, Ref.OfDouble amount) {
        amount.set(3 * amount.get());
    }
}
