package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Stats;
import dev.underway.kit.StatChange;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.NoData;
import dev.underway.kit.mutator.StatMutator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a stat mutator of each {@code MutatorDef}. */
@Component(
        immediate = true,
        service = {})
public final class MutatorDefs {
    record MutatorDef(
            String label,
            Optional<String> icon,
            List<StatChange> stats,
            Optional<Ticks> lasts,
            @Default("0") int priority,
            @Default("true") boolean unique,
            @Default("true") boolean absorbable,
            @Default("false") boolean saved) {}

    @Activate
    public MutatorDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, MutatorDef.class, (id, def) -> new Numbers(spec(id, def), def.stats()));
    }

    private static MutatorSpec<NoData> spec(Id id, MutatorDef def) {
        MutatorSpec<NoData> plain = MutatorSpec.of(id.toString())
                .priority(def.priority())
                .unique(def.unique())
                .absorbable(def.absorbable())
                .saved(def.saved());
        MutatorSpec<NoData> shown =
                def.icon().map(icon -> plain.icon(icon, def.label())).orElse(plain);
        return def.lasts().map(shown::lasts).orElse(shown);
    }

    private record Numbers(MutatorSpec<NoData> spec, List<StatChange> changes) implements StatMutator<NoData> {
        @Override
        public Stats mutate(Stats base, Stats soFar, NoData data) {
            return StatChange.apply(changes, soFar);
        }
    }
}
