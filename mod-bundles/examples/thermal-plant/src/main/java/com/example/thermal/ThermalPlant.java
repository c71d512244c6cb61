package com.example.thermal;

import dev.underway.api.Ticks;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import dev.underway.kit.module.Site;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Power;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Stands in for Trench's power module, which returns when this mod is removed. */
@Component
public final class ThermalPlant implements ModuleProvider {
    private final Sea sea;

    @Activate
    public ThermalPlant(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public ModuleSpec spec() {
        return ModuleSpec.of("thermal-plant")
                .replaces("trench:power")
                .provides(Power.class)
                .mainOnly(true);
    }

    @Override
    public ConstructModule create(Site site) {
        return new Plant(site, sea, sea.body(site.entity()));
    }

    private record Plant(Site site, Sea sea, Body body) implements ConstructModule, Power {
        @Override
        public void linkAfterBlocks() {
            site.modify(stats -> stats.plus(Trench.MAX_ENERGY, 150));
            site.every(Ticks.seconds(1), () -> sea.show(Effect.ring(body.position(), body.size() + 2, 0xFF8A5C)));
        }

        /** The deeper, the hotter. */
        @Override
        public double output() {
            return 4 + body.position().y() / 20;
        }
    }
}
