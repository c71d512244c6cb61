package com.example.drill;

import dev.underway.api.Ticks;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.arm.Model;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Cuts the rock at its tip. A refusal costs no energy. */
@Component
public final class Drill implements Arm {
    private static final int AMBER = 0xFFC46B;

    private final Sea sea;

    @Activate
    public Drill(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("drill", "Drill", "Hold against rock to cut it and take its ore.")
                .icon("M3 8h4v8h-4ZM7 6L22 12L7 18ZM11 8l1 8M15 9.5l1 5")
                .colour(AMBER)
                .energy(0.1);
    }

    @Override
    public Model model() throws IOException {
        return Model.read(getClass(), "drill.path");
    }

    @Override
    public Use held(Hand hand) {
        Vec bit = sea.tip(hand).plus(Vec.of(hand.aim()));
        if (!sea.drill(hand.vehicle(), bit, 3.6, 0.05)) {
            return Use.REFUSED;
        }
        sea.show(Effect.sparks(bit, AMBER).lasting(Ticks.of(8)));
        return Use.DONE;
    }
}
