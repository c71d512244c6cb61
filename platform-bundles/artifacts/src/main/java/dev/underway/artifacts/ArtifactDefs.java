package dev.underway.artifacts;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Stats;
import dev.underway.kit.StatChange;
import dev.underway.kit.artifact.Artifact;
import dev.underway.kit.artifact.ArtifactSpec;
import dev.underway.kit.artifact.ArtifactType;
import dev.underway.kit.artifact.Tier;
import dev.underway.shared.stint.DefValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes an artifact of each {@code ArtifactDef}. */
@Component(
        immediate = true,
        service = {})
public final class ArtifactDefs {
    record ArtifactDef(
            String label,
            @Default("") String description,
            Optional<String> icon,
            @Default("lasting") ArtifactType type,
            @Default("common") Tier lowest,
            @Default("legendary") Tier highest,
            Set<Id> kinds,
            Set<Id> exceptKinds,
            List<StatChange> stats,
            Optional<TierValues> common,
            Optional<TierValues> rare,
            Optional<TierValues> legendary) {}

    record TierValues(
            Optional<String> label, Optional<String> description, Optional<String> icon, Optional<Double> strength) {}

    @Activate
    public ArtifactDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, ArtifactDef.class, (id, def) -> new Numbers(spec(id, def), def.stats()));
    }

    private static ArtifactSpec spec(Id id, ArtifactDef def) {
        ArtifactSpec spec = ArtifactSpec.of(id.toString(), def.label(), def.description())
                .type(def.type())
                .tiers(def.lowest(), def.highest());
        spec = def.icon().map(spec::icon).orElse(spec);
        spec = DefValues.kinds(def.kinds(), def.exceptKinds()).map(spec::boosts).orElse(spec);
        spec = at(spec, Tier.COMMON, def.common());
        spec = at(spec, Tier.RARE, def.rare());
        return at(spec, Tier.LEGENDARY, def.legendary());
    }

    private static ArtifactSpec at(ArtifactSpec plain, Tier tier, Optional<TierValues> values) {
        ArtifactSpec named = values.flatMap(TierValues::label)
                .map(label -> plain.name(tier, label))
                .orElse(plain);
        ArtifactSpec described = values.flatMap(TierValues::description)
                .map(text -> named.description(tier, text))
                .orElse(named);
        ArtifactSpec shown = values.flatMap(TierValues::icon)
                .map(icon -> described.icon(tier, icon))
                .orElse(described);
        return values.flatMap(TierValues::strength)
                .map(strength -> shown.strength(tier, strength))
                .orElse(shown);
    }

    private record Numbers(ArtifactSpec spec, List<StatChange> changes) implements Artifact {
        @Override
        public Stats boost(Stats soFar, double strength) {
            return StatChange.apply(
                    changes.stream()
                            .map(change -> new StatChange(
                                    change.stat(),
                                    change.plus() * strength,
                                    Math.max(0, 1 + (change.times() - 1) * strength)))
                            .toList(),
                    soFar);
        }
    }
}
