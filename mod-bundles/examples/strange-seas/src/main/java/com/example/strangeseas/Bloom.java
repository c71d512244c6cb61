package com.example.strangeseas;

import dev.underway.api.patch.After;
import dev.underway.api.patch.Result;
import dev.underway.kit.level.LevelMutator;
import dev.underway.kit.level.LevelMutatorSpec;
import org.osgi.service.component.annotations.Component;

/** Changes a result, and has a condition. */
@Component
public final class Bloom implements LevelMutator {
    @Override
    public LevelMutatorSpec spec() {
        return LevelMutatorSpec.of("bloom", "Bloom", "The water holds three times as much life.")
                .when(level -> level.number() > 1);
    }

    @After(typeName = "dev.underway.trench.engine.world.Creatures", method = "population")
    int crowd(@Result int population) {
        return 3 * population;
    }
}
