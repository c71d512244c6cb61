package dev.underway.trench.engine.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Ticks;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Vec;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class EffectsTest {
    private final AtomicLong clock = new AtomicLong(100);
    private final Effects effects = new Effects(clock::get);

    @Test
    void anEffectEndsOnItsTick() {
        effects.show(Effect.sparks(Vec.ZERO, 0).lasting(Ticks.of(5)));
        clock.set(104);
        effects.step();
        assertThat(effects.all()).hasSize(1);

        clock.set(105);
        effects.step();
        assertThat(effects.all()).isEmpty();
    }

    @Test
    void pastTheLimitTheOldestMakeWay() {
        for (int colour = 0; colour < 1000; colour++) {
            effects.show(Effect.sparks(Vec.ZERO, colour));
        }
        assertThat(effects.all())
                .extracting(shown -> shown.effect().colour())
                .hasSize(256)
                .endsWith(999);
    }
}
