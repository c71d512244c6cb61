package com.example.powers;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.Stint;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.HeldAbility;
import org.osgi.service.component.annotations.Component;

/** An ability that slows the two nearest targets for as long as its effect lasts. */
@Component
public final class Tangle implements Ability {
    @Override
    public AbilitySpec spec() {
        return AbilitySpec.of("tangle", "Tangle", Ticks.seconds(12))
                .description("Slows up to two targets within 15 m.")
                .key("U")
                .effect(Ticks.seconds(4))
                .targets(2, 15)
                .outline(0x7DF0B2);
    }

    @Override
    public void effect(HeldAbility held, Stint effect) {
        for (Entity target : held.targets()) {
            effect.layer(target.stats(), (base, soFar) -> soFar.times(Common.SPEED, 0.25));
        }
    }
}
