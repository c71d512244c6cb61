package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.kit.Ingredient;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.RecipeSpec;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A recipe with its names read as ids, whether it is content of its own or part of an upgrade. */
record Plan(
        Id id, Id makes, int count, Map<Id, Integer> needs, Ticks time, String station, Id tab, Optional<Id> unlock) {
    static Plan of(Id id, RecipeSpec spec, String mod) {
        return new Plan(
                id,
                Id.within(mod, spec.target()),
                spec.count(),
                needs(spec.ingredients(), mod),
                spec.time(),
                spec.station(),
                spec.tab().map(name -> Id.within(mod, name)).orElse(Crafting.GENERAL),
                spec.unlock().map(name -> Id.within(mod, name)));
    }

    static Plan of(UpgradeInfo upgrade) {
        UpgradeSpec spec = upgrade.spec();
        return new Plan(
                upgrade.id(),
                upgrade.id(),
                1,
                needs(spec.recipe(), upgrade.id().mod()),
                spec.craftingTime(),
                Crafting.FABRICATOR,
                spec.fits().isEmpty() ? Crafting.UPGRADES : Crafting.VEHICLE_UPGRADES,
                Optional.empty());
    }

    Plan plus(Plan extension) {
        Map<Id, Integer> sum = new LinkedHashMap<>(needs);
        extension.needs.forEach((ingredient, amount) -> sum.merge(ingredient, amount, Plan::sum));
        return new Plan(id, makes, count, sum, time, station, tab, unlock);
    }

    private static Map<Id, Integer> needs(List<Ingredient> ingredients, String mod) {
        return ingredients.stream()
                .collect(Collectors.toMap(
                        each -> Id.within(mod, each.item()), Ingredient::count, Plan::sum, LinkedHashMap::new));
    }

    private static int sum(int one, int other) {
        return (int) Math.min(Integer.MAX_VALUE, (long) one + other);
    }
}
