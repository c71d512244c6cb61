package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.Kinds;
import dev.underway.kit.StatChange;
import dev.underway.kit.Stint;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.DefValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes an ability of each {@code AbilityDef}. */
@Component(
        immediate = true,
        service = {})
public final class AbilityDefs {
    record AbilityDef(
            String label,
            Ticks cooldown,
            @Default("") String description,
            Optional<String> icon,
            @Default("bar") String place,
            @Default("none") String key,
            List<String> roles,
            Optional<Ticks> firstCooldown,
            @Default("0") Ticks effect,
            @Default("false") boolean cancellable,
            Optional<Integer> uses,
            Optional<Integer> usesPerRound,
            Optional<Targeting> targeting,
            @Default("0") double health,
            @Default("0") double energy,
            List<StatChange> stats) {}

    record Targeting(
            @Default("1") int count,
            double distance,
            @Default("#FFFFFF") int outline,
            Set<Id> kinds,
            Set<Id> exceptKinds) {}

    @Activate
    public AbilityDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(
                mod,
                AbilityDef.class,
                (id, def) -> new Numbers(
                        spec(id, def),
                        def,
                        def.targeting()
                                .flatMap(aim -> DefValues.kinds(aim.kinds(), aim.exceptKinds()))
                                .orElse(Kinds.ALL)));
    }

    private static AbilitySpec spec(Id id, AbilityDef def) {
        if (def.uses().isPresent() && def.usesPerRound().isPresent()) {
            throw new IllegalArgumentException("It has both uses and usesPerRound. Keep one of them.");
        } else if (!def.stats().isEmpty() && def.effect().count() == 0) {
            throw new IllegalArgumentException(
                    "Its stats change while its effect lasts, and it has none. Add <effect>5s</effect>, say.");
        }
        AbilitySpec spec = AbilitySpec.of(id.toString(), def.label(), def.cooldown())
                .description(def.description())
                .place(def.place())
                .key(def.key())
                .roles(def.roles().toArray(String[]::new))
                .firstCooldown(def.firstCooldown().orElse(def.cooldown()))
                .effect(def.effect())
                .cancellable(def.cancellable());
        spec = def.icon().map(spec::icon).orElse(spec);
        spec = def.uses().map(spec::uses).orElse(spec);
        spec = def.usesPerRound().map(spec::usesPerRound).orElse(spec);
        Targeting aim = def.targeting().orElse(null);
        return aim == null ? spec : spec.targets(aim.count(), aim.distance()).outline(aim.outline());
    }

    private record Numbers(AbilitySpec spec, AbilityDef def, Kinds kinds) implements Ability {
        @Override
        public boolean validTarget(HeldAbility held, Entity candidate) {
            return kinds.includes(candidate);
        }

        /** Energy that it takes from its own user is a price. */
        @Override
        public boolean clickable(HeldAbility held) {
            return held.targeted() || held.user().get(Common.ENERGY) >= -def.energy();
        }

        @Override
        public void clicked(HeldAbility held) {
            reached(held).forEach(entity -> DefValues.restore(entity, def.health(), def.energy()));
        }

        @Override
        public void effect(HeldAbility held, Stint effect) {
            for (Entity entity : reached(held)) {
                effect.layer(entity.stats(), Mutators.LAYER, (base, soFar) -> StatChange.apply(def.stats(), soFar));
            }
        }

        private static List<Entity> reached(HeldAbility held) {
            return held.targeted() ? held.targets() : List.of(held.user());
        }
    }
}
