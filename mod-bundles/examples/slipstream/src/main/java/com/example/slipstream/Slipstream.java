package com.example.slipstream;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Common;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.NoData;
import dev.underway.kit.mutator.StatMutator;
import org.osgi.service.component.annotations.Component;

/** Keeps to the kit's common stats, so the same jar works in every game that has mutators. */
@Component
public final class Slipstream implements StatMutator<NoData> {
    @Override
    public MutatorSpec<NoData> spec() {
        return MutatorSpec.of("slipstream")
                .saved(true)
                .lasts(Ticks.seconds(10))
                .icon("M3 8h12M6 12h15M3 16h10", "Slipstream");
    }

    @Override
    public Stats mutate(Stats base, Stats soFar, NoData data) {
        return soFar.times(Common.SPEED, 1.5);
    }
}
