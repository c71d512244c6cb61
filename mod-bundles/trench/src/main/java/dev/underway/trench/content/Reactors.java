package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Defs;
import dev.underway.api.def.DefsChanged;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import dev.underway.kit.module.Site;
import dev.underway.trench.api.Power;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The power module: batteries hold energy, and reactors make it. */
@Component
public final class Reactors implements ModuleProvider {
    private record PowerDef(double perBattery, double perReactor) {}

    private final DefPool<PowerDef> numbers;

    @Activate
    public Reactors(@Reference Mod mod, @Reference Defs defs) {
        numbers = defs.pool(mod, PowerDef.class);
    }

    @Override
    public ModuleSpec spec() {
        return ModuleSpec.of("power").provides(Power.class).mainOnly(true);
    }

    @Override
    public ConstructModule create(Site site) {
        return new Grid(site, numbers);
    }

    private record Grid(Site site, DefPool<PowerDef> numbers) implements ConstructModule, Power {
        @Override
        public void linkAfterBlocks() {
            site.modify(stats -> stats.plus(Trench.MAX_ENERGY, def().perBattery() * count(Blocks.BATTERY)));
            site.on(DefsChanged.class, event -> site.entity().stats().invalidate());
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
            return def().perReactor() * count(Blocks.REACTOR);
        }

        private PowerDef def() {
            return numbers.all().isEmpty()
                    ? new PowerDef(0, 0)
                    : numbers.all().get(0).value();
        }

        private double count(Id kind) {
            return (double) Blocks.count(site.blocks(), kind);
        }
    }
}
