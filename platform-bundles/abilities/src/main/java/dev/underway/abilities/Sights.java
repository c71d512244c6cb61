package dev.underway.abilities;

import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.state.Loaded;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.Nearby;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The game's latest report of what is near each user. It is no part of a save. */
final class Sights {
    private static final Comparator<Nearby> NEAREST_FIRST = Comparator.comparingDouble(Nearby::distance)
            .thenComparingLong(near -> near.entity().id());

    private final Map<Entity, List<Nearby>> reports = new HashMap<>();

    Sights(Mod mod) {
        mod.on(EntityRemoving.class, Order.of(-1000), event -> reports.remove(event.entity()));
        mod.on(Loaded.class, Order.of(1000), event -> reports.clear());
    }

    void report(Entity user, List<Nearby> candidates) {
        if (candidates.isEmpty()) {
            reports.remove(user);
        } else {
            reports.put(user, List.copyOf(candidates));
        }
    }

    /** A user is never its own target. */
    List<Entity> choose(Entity user, AbilitySpec spec, Predicate<Entity> valid) {
        if (spec.targets() == 0) {
            return List.of();
        }
        return reports.getOrDefault(user, List.of()).stream()
                .filter(near -> near.distance() <= spec.distance()
                        && near.entity().alive()
                        && !near.entity().equals(user))
                .sorted(NEAREST_FIRST)
                .map(Nearby::entity)
                .distinct()
                .filter(valid)
                .limit(spec.targets())
                .toList();
    }
}
