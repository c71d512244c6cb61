package com.example.flare;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

@Component
public final class FlareGun implements Arm {
    public record Tally(int fired) {}

    private static final Shot FLARE = Shot.of(0xFFE066, 5);

    private final Sea sea;
    private final State<Tally> tally;

    @Activate
    public FlareGun(@Reference Mod mod, @Reference Sea sea) {
        this.sea = sea;
        this.tally = mod.state(StateSpec.of("tally", new Tally(0)));
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("gun", "Flare gun", "Fires flares while it is held.")
                .energy(1)
                .cooldown(Ticks.seconds(0.5));
    }

    @Override
    public Use held(Hand hand) {
        int fired = tally.update(last -> new Tally(last.fired() + 1)).fired();
        sea.fire(hand.vehicle(), sea.tip(hand), Vec.of(hand.aim()), FLARE);
        sea.show(Effect.label(sea.tip(hand), "Flare " + fired, FLARE.colour()));
        return Use.DONE;
    }
}
