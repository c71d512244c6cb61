package com.example.drill;

import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Has the same mod id and content id as the drill, so it takes over the drill's slots. */
@Component
public final class LaserDrill implements Arm {
    private static final double REACH = 30;
    private static final int PINK = 0xFF6BD5;

    private final Sea sea;

    @Activate
    public LaserDrill(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("drill", "Laser drill", "Hold to cut rock from afar.")
                .icon("M2 9h6v6h-6ZM8 12h14M17 7l3 -3M17 17l3 3")
                .colour(PINK)
                .energy(0.08);
    }

    @Override
    public Use held(Hand hand) {
        Vec from = sea.tip(hand);
        Vec aim = Vec.of(hand.aim());
        Vec end = sea.rock(from, aim, REACH).orElse(from.plus(aim.times(REACH)));
        sea.show(Effect.beam(from, end, PINK));
        sea.drill(hand.vehicle(), end, 3, 0.06);
        return Use.DONE;
    }
}
