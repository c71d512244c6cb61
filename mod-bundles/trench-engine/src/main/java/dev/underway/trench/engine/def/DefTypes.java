package dev.underway.trench.engine.def;

import dev.underway.api.def.Defs;
import dev.underway.api.host.Platform;
import dev.underway.trench.api.CreatureKind;
import dev.underway.trench.api.CreatureSpec;
import dev.underway.trench.api.Ore;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.Submarine;
import dev.underway.trench.api.SubmarineSpec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets mods with no code add creatures, ores and vehicles. */
@Component(
        immediate = true,
        service = {})
public final class DefTypes {
    @Activate
    public DefTypes(@Reference Platform platform, @Reference Defs defs) {
        defs.provide(platform.game(), CreatureDef.class, (id, def) -> new Species(def.spec(id)));
        defs.provide(platform.game(), OreDef.class, (id, def) -> new Mineral(def.spec(id)));
        defs.provide(platform.game(), VehicleDef.class, (id, def) -> new Model(def.spec(id)));
    }

    private record Species(CreatureSpec spec) implements CreatureKind {}

    private record Mineral(OreSpec ore) implements Ore {}

    private record Model(SubmarineSpec spec) implements Submarine {}
}
