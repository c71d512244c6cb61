package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import dev.underway.kit.module.Site;
import dev.underway.trench.api.Power;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Component;

/** The power module: batteries hold energy, and reactors make it. */
@Component
public final class Reactors implements ModuleProvider {
    private static final double PER_BATTERY = 50;
    private static final double PER_REACTOR = 3;

    @Override
    public ModuleSpec spec() {
        return ModuleSpec.of("power").provides(Power.class).mainOnly();
    }

    @Override
    public ConstructModule create(Site site) {
        return new Grid(site);
    }

    private record Grid(Site site) implements ConstructModule, Power {
        @Override
        public void linkAfterBlocks() {
            site.modify(stats -> stats.plus(Trench.MAX_ENERGY, PER_BATTERY * count(Blocks.BATTERY)));
        }

        @Override
        public void blockAdded(Entity block) {
            site.entity().stats().invalidate();
        }

        @Override
        public void blockRemoved(Entity block) {
            site.entity().stats().invalidate();
        }

        @Override
        public double output() {
            return PER_REACTOR * count(Blocks.REACTOR);
        }

        private double count(Id kind) {
            return (double) Blocks.count(site.blocks(), kind);
        }
    }
}
