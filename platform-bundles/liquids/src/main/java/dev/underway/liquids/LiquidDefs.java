package dev.underway.liquids;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Entity;
import dev.underway.kit.StatChange;
import dev.underway.kit.Stint;
import dev.underway.kit.liquid.Liquid;
import dev.underway.kit.liquid.LiquidSpec;
import dev.underway.kit.liquid.Mixer;
import dev.underway.kit.liquid.MixerSpec;
import dev.underway.kit.liquid.Vessel;
import dev.underway.shared.stint.DefValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a liquid of each {@code LiquidDef}, and a mixer of each {@code MixerDef}. */
@Component(
        immediate = true,
        service = {})
public final class LiquidDefs {
    record LiquidDef(
            String label,
            int colour,
            @Default("0") double wearsOff,
            List<StatChange> stats,
            @Default("0") double healthPerSecond,
            @Default("0") double energyPerSecond) {}

    record MixerDef(List<Id> inputs, Id output, Optional<Double> rate, Set<Vessel> vessels) {}

    @Activate
    public LiquidDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(
                mod,
                LiquidDef.class,
                (id, def) -> new Numbers(
                        LiquidSpec.of(id.toString(), def.label(), def.colour()).wearsOff(def.wearsOff()), def));
        defs.provide(mod, MixerDef.class, (id, def) -> new Filtered(spec(id, def), def.vessels()));
    }

    private static MixerSpec spec(Id id, MixerDef def) {
        MixerSpec spec = MixerSpec.of(
                id.toString(),
                def.output().toString(),
                def.inputs().stream().map(Id::toString).toArray(String[]::new));
        return def.rate().map(spec::rate).orElse(spec);
    }

    private record Numbers(LiquidSpec spec, LiquidDef def) implements Liquid {
        @Override
        public void enteredBody(Stint body) {
            body.modify(stats -> StatChange.apply(def.stats(), stats));
        }

        @Override
        public void eachSecond(Entity container, Vessel vessel, double amount) {
            if (vessel == Vessel.BODY) {
                DefValues.restore(container, def.healthPerSecond(), def.energyPerSecond());
            }
        }
    }

    private record Filtered(MixerSpec spec, Set<Vessel> vessels) implements Mixer {
        @Override
        public boolean mixesIn(Entity container, Vessel vessel) {
            return vessels.isEmpty() || vessels.contains(vessel);
        }
    }
}
