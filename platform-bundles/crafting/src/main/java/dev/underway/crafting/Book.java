package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.kit.craft.Recipe;
import dev.underway.kit.craft.RecipeSpec;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that can be made: the recipes, the upgrades with ingredients, and what extends either. */
record Book(Stints<Recipe> recipes, Goods goods) {
    /** What is content of its own, extensions apart. */
    List<Plan> written() {
        return plans(false).toList();
    }

    /** What a crafter of this kind can be offered. */
    List<Plan> all(Id kind) {
        Map<Id, List<Plan>> extensions = plans(true).collect(Collectors.groupingBy(Plan::makes));
        Stream<Plan> upgrades = goods.upgrades().stream()
                .filter(upgrade -> fits(upgrade, kind))
                .map(Plan::of)
                .filter(plan -> !plan.needs().isEmpty() || extensions.containsKey(plan.id()));
        return Stream.concat(plans(false), upgrades)
                .map(plan ->
                        extensions.getOrDefault(plan.id(), List.of()).stream().reduce(plan, Plan::plus))
                .toList();
    }

    Optional<Plan> find(Id kind, Id recipe) {
        return all(kind).stream().filter(plan -> plan.id().equals(recipe)).findFirst();
    }

    private Stream<Plan> plans(boolean extensions) {
        return recipes.all().stream()
                .filter(recipe -> ((RecipeSpec) recipe.spec()).extension() == extensions)
                .map(recipe -> Plan.of(recipe.id(), (RecipeSpec) recipe.spec(), recipe.mod()));
    }

    private static boolean fits(UpgradeInfo upgrade, Id kind) {
        Predicate<String> isKind = name -> Id.within(upgrade.id().mod(), name).equals(kind);
        UpgradeSpec spec = upgrade.spec();
        return (spec.fits().isEmpty() || spec.fits().stream().anyMatch(isKind))
                && spec.skips().stream().noneMatch(isKind);
    }
}
