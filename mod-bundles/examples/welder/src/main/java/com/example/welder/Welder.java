package com.example.welder;

import dev.underway.api.Ticks;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.ToggleableUpgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Repeats while it is on. The kit takes the energy for each repeat, and switches it off when there is none. */
@Component
public final class Welder implements ToggleableUpgrade {
    private static final int ORANGE = 0xFFA66B;

    private final Sea sea;

    @Activate
    public Welder(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("welder", "Welder", "Mends the hull while it is on.")
                .icon("M9 4h6v5h5v6h-5v5h-6v-5h-5v-6h5Z")
                .colour(ORANGE)
                .energy(2)
                .interval(Ticks.seconds(0.25));
    }

    @Override
    public void repeat(Mount whileOn) {
        whileOn.vehicle().add(Trench.HULL, 2);
        sea.show(Effect.sparks(sea.body(whileOn.vehicle()).position(), ORANGE));
    }
}
