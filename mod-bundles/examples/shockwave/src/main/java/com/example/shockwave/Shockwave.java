package com.example.shockwave;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.kit.upgrade.ChargeableUpgrade;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Acts on release, by how long it was held. The kit builds the charge, and keeps it across a swap. */
@Component
public final class Shockwave implements ChargeableUpgrade {
    private static final int BLUE = 0x7CC4FF;

    private final Sea sea;

    @Activate
    public Shockwave(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("shockwave", "Shockwave", "Hold, then let go to hurt and scatter creatures.")
                .icon("M13 2L5 14h6l-1 8l9 -13h-6Z")
                .colour(BLUE)
                .energy(15)
                .chargeTime(Ticks.seconds(1.5))
                .cooldown(Ticks.seconds(2));
    }

    @Override
    public Use released(Mount mount, double charge) {
        Vec here = sea.body(mount.vehicle()).position();
        double radius = 6 + 14 * charge;
        sea.show(Effect.ring(here, radius, BLUE));
        for (Entity creature : sea.creatures(here, radius)) {
            Body body = sea.body(creature);
            body.push(body.position().minus(here).unit().times(40 * charge));
            sea.hurt(creature, 25 * charge);
        }
        return Use.DONE;
    }
}
