package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.StatChange;
import dev.underway.kit.Stint;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierSpec;
import dev.underway.kit.modifier.Opinion;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a modifier of each {@code ModifierDef}. */
@Component(
        immediate = true,
        service = {})
public final class ModifierDefs {
    record ModifierDef(
            String label,
            @Default("") String description,
            Optional<String> icon,
            @Default("true") boolean unique,
            Optional<Integer> chance,
            Optional<Integer> amount,
            @Default("0") int priority,
            List<String> roles,
            List<String> modes,
            @Default("0") Ticks lasts,
            List<StatChange> stats,
            Set<String> allows,
            Set<String> forbids,
            Set<String> winsOn,
            Set<String> losesOn) {}

    @Activate
    public ModifierDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, ModifierDef.class, (id, def) -> new Numbers(spec(id, def), def));
    }

    private static ModifierSpec spec(Id id, ModifierDef def) {
        refuseBoth(def.allows(), def.forbids(), "allows and forbids");
        refuseBoth(def.winsOn(), def.losesOn(), "winsOn and losesOn");
        ModifierSpec spec = ModifierSpec.of(id.toString(), def.label())
                .description(def.description())
                .unique(def.unique())
                .priority(def.priority())
                .roles(def.roles().toArray(String[]::new))
                .modes(def.modes().toArray(String[]::new))
                .lasts(def.lasts());
        spec = def.icon().map(spec::icon).orElse(spec);
        return def.chance().isEmpty() && def.amount().isEmpty()
                ? spec
                : spec.dealt(def.chance().orElse(100), def.amount().orElse(1));
    }

    private static void refuseBoth(Set<String> yes, Set<String> no, String fields) {
        for (String word : yes) {
            if (no.contains(word)) {
                throw new IllegalArgumentException("It has '" + word + "' in both " + fields + ". Take it out of one.");
            }
        }
    }

    private record Numbers(ModifierSpec spec, ModifierDef def) implements Modifier {
        @Override
        public void added(ActiveModifier instance, Stint player) {
            player.modify(stats -> StatChange.apply(def.stats(), stats));
        }

        @Override
        public Opinion permits(ActiveModifier instance, String permission) {
            return opinion(def.allows(), def.forbids(), permission);
        }

        @Override
        public Opinion wins(ActiveModifier instance, String ending) {
            return opinion(def.winsOn(), def.losesOn(), ending);
        }

        private static Opinion opinion(Set<String> yes, Set<String> no, String word) {
            if (yes.contains(word)) {
                return Opinion.YES;
            }
            return no.contains(word) ? Opinion.NO : Opinion.NONE;
        }
    }
}
