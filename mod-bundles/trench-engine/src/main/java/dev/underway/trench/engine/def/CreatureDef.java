package dev.underway.trench.engine.def;

import dev.underway.api.Id;
import dev.underway.api.def.Default;
import dev.underway.api.entity.Stat;
import dev.underway.trench.api.CreatureSpec;
import dev.underway.trench.api.Habitat;
import dev.underway.trench.api.Trench;
import java.util.List;
import java.util.Map;
import java.util.Optional;

record CreatureDef(
        String label,
        @Default("0.8") double radius,
        @Default("4") double speed,
        @Default("10") double hull,
        Optional<Id> instinct,
        Optional<Id> sound,
        List<String> tags,
        Map<Id, Double> stats,
        Optional<Habitat> found,
        List<ShapeDef> look) {
    CreatureSpec spec(Id id) {
        Habitat habitat = found.orElse(Habitat.NOWHERE);
        CreatureSpec spec = CreatureSpec.of(id.toString(), label, ShapeDef.look(look, Map.of()))
                .radius(radius)
                .stat(Trench.SPEED, speed)
                .stat(Trench.MAX_HULL, hull)
                .tags(tags.toArray(String[]::new))
                .found(habitat.top(), habitat.bottom(), habitat.weight());
        for (Map.Entry<Id, Double> stat : stats.entrySet()) {
            spec = spec.stat(new Stat(stat.getKey(), 0), stat.getValue());
        }
        spec = instinct.map(spec::instinct).orElse(spec);
        return sound.map(Id::toString).map(spec::sound).orElse(spec);
    }
}
