package dev.underway.trench.engine.def;

import dev.underway.api.Id;
import dev.underway.api.def.Default;
import dev.underway.trench.api.Habitat;
import dev.underway.trench.api.OreSpec;
import java.util.Optional;

record OreDef(String label, int colour, @Default("2") double hardness, Optional<Habitat> found) {

    OreSpec spec(Id id) {
        Habitat habitat = found.orElse(Habitat.NOWHERE);
        return OreSpec.of(id.toString(), label, colour)
                .hardness(hardness)
                .found(habitat.top(), habitat.bottom(), habitat.weight());
    }
}
