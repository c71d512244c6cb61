package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.StatChange;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a passive upgrade of each {@code UpgradeDef}. */
@Component(
        immediate = true,
        service = {})
public final class UpgradeDefs {
    record UpgradeDef(
            String label,
            String description,
            Optional<String> icon,
            Optional<Integer> colour,
            List<StatChange> stats,
            List<Id> fits,
            List<Id> skips,
            Map<Id, Integer> recipe,
            @Default("3s") Ticks craftingTime,
            Optional<Id> unlock) {}

    @Activate
    public UpgradeDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, UpgradeDef.class, (id, def) -> new Passive(spec(id, def), def.stats()));
    }

    private static UpgradeSpec spec(Id id, UpgradeDef def) {
        UpgradeSpec spec =
                UpgradeSpec.of(id.toString(), def.label(), def.description()).craftingTime(def.craftingTime());
        spec = def.icon().map(spec::icon).orElse(spec);
        spec = def.colour().map(spec::colour).orElse(spec);
        spec = def.unlock().map(Id::toString).map(spec::unlock).orElse(spec);
        for (Id kind : def.fits()) {
            spec = spec.fits(kind.toString());
        }
        for (Id kind : def.skips()) {
            spec = spec.skips(kind.toString());
        }
        for (Map.Entry<Id, Integer> ingredient : def.recipe().entrySet()) {
            spec = spec.recipe(ingredient.getValue(), ingredient.getKey().toString());
        }
        return spec;
    }

    private record Passive(UpgradeSpec spec, List<StatChange> changes) implements Upgrade {
        @Override
        public void added(Mount mount) {
            mount.modify(stats -> StatChange.apply(changes, stats));
        }
    }
}
