package com.example.overdrive;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Stats;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.mutator.StatMutator;
import dev.underway.trench.api.OreMined;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Each piece of ore that is mined makes the vehicle a little faster for a while. */
@Component
public final class Overdrive implements StatMutator<Overdrive.Boost> {
    /** The share of the base speed that one stack adds. */
    public record Boost(double share) {}

    @Activate
    public Overdrive(@Reference Mod mod, @Reference Mutators mutators) {
        Id id = Id.within(mod.id(), "overdrive");
        mod.on(OreMined.class, mined -> mutators.apply(mined.vehicle(), id));
    }

    @Override
    public MutatorSpec<Boost> spec() {
        return MutatorSpec.of("overdrive", new Boost(0.1))
                .unique(false)
                .saved(true)
                .lasts(Ticks.seconds(15))
                .icon("M4 5l7 7l-7 7M13 5l7 7l-7 7", "Overdrive");
    }

    @Override
    public Stats mutate(Stats base, Stats soFar, Boost boost) {
        return soFar.plus(Trench.SPEED, base.get(Trench.SPEED) * boost.share());
    }
}
