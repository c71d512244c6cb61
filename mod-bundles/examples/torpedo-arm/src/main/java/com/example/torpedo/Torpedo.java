package com.example.torpedo;

import dev.underway.api.Ticks;
import dev.underway.kit.Cause;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Fires one torpedo, or a fan of three with a longer cooldown. */
@Component
public final class Torpedo implements Arm {
    private static final Shot TORPEDO = Shot.of(0xFF7A66, 25).speed(28).blast(3.5);

    private final Sea sea;

    @Activate
    public Torpedo(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("torpedo", "Torpedo", "Bursts on creatures and rock. With Shift, fires three.")
                .icon("M7 9h10q5 0 5 3t-5 3h-10l-4 3v-12ZM16 9v6")
                .colour(TORPEDO.colour())
                .energy(10)
                .cooldown(Ticks.seconds(0.8));
    }

    @Override
    public Use down(Hand hand) {
        // A version that takes over a held button gets a down as well, and that is no new shot.
        if (hand.cause() != Cause.PLAY) {
            return Use.REFUSED;
        }
        fire(hand, 0);
        return Use.DONE;
    }

    @Override
    public Use alternate(Hand hand) {
        for (int step = -1; step <= 1; step++) {
            fire(hand, step * 0.2);
        }
        return Use.cooldown(Ticks.seconds(4));
    }

    private void fire(Hand hand, double turn) {
        sea.fire(hand.vehicle(), sea.tip(hand), Vec.at(Vec.of(hand.aim()).angle() + turn), TORPEDO);
    }
}
