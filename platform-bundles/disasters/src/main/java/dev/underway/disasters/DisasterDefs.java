package dev.underway.disasters;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Kinds;
import dev.underway.kit.StatChange;
import dev.underway.kit.disaster.Disaster;
import dev.underway.kit.disaster.DisasterSpec;
import dev.underway.kit.disaster.Stage;
import dev.underway.shared.stint.DefValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a disaster of each {@code DisasterDef}. */
@Component(
        immediate = true,
        service = {})
public final class DisasterDefs {
    record DisasterDef(
            String label,
            @Default("") String description,
            Optional<String> firstLine,
            Optional<String> secondLine,
            @Default("1") double weight,
            @Default("false") boolean setting,
            @Default("false") boolean travel,
            Set<Integer> districts,
            Set<Integer> floors,
            @Default("1") int fromLevel,
            Set<Integer> forcedOnLevels,
            Set<Id> kinds,
            Set<Id> exceptKinds,
            List<StatChange> stats,
            @Default("0") double healthPerSecond,
            @Default("0") double energyPerSecond) {}

    @Activate
    public DisasterDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, DisasterDef.class, (id, def) -> new Numbers(spec(id, def), def));
    }

    private static DisasterSpec spec(Id id, DisasterDef def) {
        boolean harmless = def.stats().isEmpty() && def.healthPerSecond() == 0 && def.energyPerSecond() == 0;
        return DisasterSpec.of(id.toString(), def.label(), def.description())
                .announcement(
                        def.firstLine().orElse(def.label()), def.secondLine().orElse(def.description()))
                .weight(def.weight())
                .setting(def.setting())
                .affects(DefValues.kinds(def.kinds(), def.exceptKinds()).orElse(harmless ? Kinds.NONE : Kinds.ALL));
    }

    private record Numbers(DisasterSpec spec, DisasterDef def) implements Disaster {
        @Override
        public boolean mayHappen(Stage stage) {
            return stage.level() >= def.fromLevel()
                    && (def.districts().isEmpty() || def.districts().contains(stage.district()))
                    && (def.floors().isEmpty() || def.floors().contains(stage.floor()));
        }

        @Override
        public boolean forced(Stage stage) {
            return def.forcedOnLevels().contains(stage.level());
        }

        @Override
        public Stats change(Stats soFar) {
            return StatChange.apply(def.stats(), soFar);
        }

        @Override
        public void eachSecond(Entity affected) {
            DefValues.restore(affected, def.healthPerSecond(), def.energyPerSecond());
        }

        @Override
        public boolean travelAllowed() {
            return def.travel();
        }
    }
}
