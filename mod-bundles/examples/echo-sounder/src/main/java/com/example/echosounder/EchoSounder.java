package com.example.echosounder;

import dev.underway.api.Ticks;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.SelectableUpgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Acts on a press. The kit takes the energy and runs the cooldown. */
@Component
public final class EchoSounder implements SelectableUpgrade {
    private static final double RANGE = 34;
    private static final int GREEN = 0x7DF0B2;

    private final Sea sea;

    @Activate
    public EchoSounder(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("echo-sounder", "Echo sounder", "Marks the ore around you.")
                .icon("M5 19h.1M5 13a6 6 0 0 1 6 6M5 8a11 11 0 0 1 11 11M5 3a16 16 0 0 1 16 16")
                .colour(GREEN)
                .energy(8)
                .cooldown(Ticks.seconds(4));
    }

    @Override
    public Use used(Mount mount) {
        Vec here = sea.body(mount.vehicle()).position();
        sea.show(Effect.ring(here, RANGE, GREEN).lasting(Ticks.seconds(1.2)));
        for (Vec ore : sea.ore(here, RANGE)) {
            sea.show(Effect.ring(ore, 1.2, GREEN).lasting(Ticks.seconds(4)));
        }
        return Use.DONE;
    }
}
