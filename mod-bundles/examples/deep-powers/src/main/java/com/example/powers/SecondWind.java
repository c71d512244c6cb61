package com.example.powers;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierSpec;
import org.osgi.service.component.annotations.Component;

/** A modifier that is dealt by chance, and spends itself to save its player. */
@Component
public final class SecondWind implements Modifier {
    @Override
    public ModifierSpec spec() {
        return ModifierSpec.of("second-wind", "Second wind")
                .description("Mends you once, when little is left.")
                .dealt(30, 1);
    }

    @Override
    public void tick(ActiveModifier instance) {
        Entity player = instance.player();
        if (player.get(Common.HEALTH) < player.get(Common.MAX_HEALTH) / 4) {
            player.add(Common.HEALTH, 40);
            instance.remove(Audience.ALL_PEERS);
        }
    }
}
