package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.kit.Result;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.Job;
import dev.underway.kit.craft.Recipe;
import dev.underway.kit.craft.RecipeInfo;
import dev.underway.kit.craft.RecipeSpec;
import dev.underway.kit.craft.TabInfo;
import dev.underway.kit.unlock.Unlocks;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Crafting} service: who may make what, and what happens when the time is up. */
@Component(immediate = true)
public final class CraftingSystem implements Crafting {
    private final Mod mod;
    private final Entities entities;
    private final Goods goods;
    private final Unlocks unlocks;
    private final Stints<Recipe> recipes;
    private final Book book;
    private final Tabs tabs;
    private final Jobs jobs;

    @Activate
    public CraftingSystem(
            @Reference Platform platform, @Reference Mod mod, @Reference Goods goods, @Reference Unlocks unlocks) {
        this.mod = mod;
        this.goods = goods;
        this.unlocks = unlocks;
        entities = platform.entities();
        recipes = new Stints<>(platform, new Rules());
        book = new Book(recipes, goods);
        tabs = new Tabs(book);
        jobs = new Jobs(platform, mod, recipes, this::finish);
        tabs.open(platform);
        recipes.open(mod, Recipe.class, "recipe");
    }

    @Override
    public List<TabInfo> tree(Entity crafter, String station) {
        return tabs.tree(
                book.all(crafter.kind()).stream()
                        .filter(plan -> plan.station().equals(station))
                        .toList(),
                plan -> goods.find(plan.makes()).map(product -> describe(crafter, plan, product)));
    }

    @Override
    public Result start(Entity crafter, Id recipe, String station) {
        Plan plan = book.find(crafter.kind(), recipe).orElse(null);
        if (plan == null) {
            return Result.refused("No running mod provides a recipe " + recipe + " for a " + crafter.kind() + ".");
        }
        Result allowed = plan.station().equals(station)
                ? checkIdle(crafter, plan)
                : Result.refused(name(plan.makes()) + " is made at the " + plan.station() + ".");
        if (allowed.done()) {
            jobs.begin(crafter, plan);
        }
        return allowed;
    }

    @Override
    public Optional<Job> job(Entity crafter) {
        return jobs.of(crafter).map(work -> {
            Optional<Plan> plan = book.find(crafter.kind(), work.recipe());
            return new Job(
                    work.recipe(),
                    name(plan.map(Plan::makes).orElse(work.recipe())),
                    work.left(),
                    work.total(),
                    plan.isEmpty());
        });
    }

    @Override
    public Result cancel(Entity crafter) {
        if (jobs.of(crafter).isEmpty()) {
            return Result.refused("Nothing is being made.");
        }
        jobs.end(crafter);
        return Result.DONE;
    }

    private void finish(Entity crafter) {
        Plan plan = jobs.of(crafter)
                .flatMap(work -> book.find(crafter.kind(), work.recipe()))
                .orElse(null);
        Good product = plan == null ? null : goods.find(plan.makes()).orElse(null);
        if (plan == null || product == null) {
            jobs.lookAgainSoon(crafter);
            return;
        }
        jobs.end(crafter);
        Result allowed = check(crafter, plan);
        Result result = allowed.done() ? goods.exchange(crafter, product, plan) : allowed;
        if (result.done()) {
            recipes.find(plan.id()).ifPresent(recipe -> recipe.run(Recipe::crafted, crafter));
        }
        mod.publish(new Crafted(crafter, plan.id(), result));
    }

    private Result checkIdle(Entity crafter, Plan plan) {
        return jobs.of(crafter).isPresent() ? Result.refused("Something else is being made.") : check(crafter, plan);
    }

    private Result check(Entity crafter, Plan plan) {
        Good product = goods.find(plan.makes()).orElse(null);
        if (product == null) {
            return Result.refused("No running mod provides " + plan.makes() + ".");
        }
        if (!crafter.alive()) {
            return Result.refused("The " + crafter.kind() + " " + crafter.id() + " has been removed.");
        }
        if (locked(crafter, plan, product)) {
            return Result.refused(product.name() + " has not been unlocked.");
        }
        for (RecipeInfo.Need need : needs(crafter, plan)) {
            if (goods.find(need.id()).isEmpty()) {
                return Result.refused("No running mod provides the ingredient " + need.id() + ".");
            }
            if (need.have() < need.count()) {
                return Result.refused(product.name() + " needs " + need.count() + " of " + need.name()
                        + ", and there are " + need.have() + ".");
            }
        }
        return goods.room(crafter, product, plan);
    }

    private boolean locked(Entity crafter, Plan plan, Good product) {
        return Stream.concat(plan.unlock().stream(), product.unlock().stream())
                .anyMatch(unlock -> !unlocks.has(crafter, unlock));
    }

    private List<RecipeInfo.Need> needs(Entity crafter, Plan plan) {
        return plan.needs().entrySet().stream()
                .map(need -> new RecipeInfo.Need(
                        need.getKey(), name(need.getKey()), need.getValue(), goods.count(crafter, need.getKey())))
                .toList();
    }

    private RecipeInfo describe(Entity crafter, Plan plan, Good product) {
        return new RecipeInfo(
                plan.id(),
                product.id(),
                product.upgrade() ? 1 : plan.count(),
                product.name(),
                product.description(),
                product.icon(),
                needs(crafter, plan),
                plan.time(),
                locked(crafter, plan, product),
                checkIdle(crafter, plan));
    }

    private String name(Id good) {
        return goods.find(good).map(Good::name).orElseGet(good::toString);
    }

    private final class Rules implements Stints.Rules<Recipe> {
        @Override
        public List<Id> wantedBy(Entity holder) {
            return jobs.of(holder).map(Jobs.Work::recipe).stream().toList();
        }

        @Override
        public void start(Recipe recipe, Bound<Recipe> stint) {
            recipe.started(stint);
        }

        @Override
        public void stop(Recipe recipe, Bound<Recipe> stint) {
            recipe.stopped(stint);
        }

        @Override
        public Object prepare(Recipe recipe, Spec<?> spec, Mod owner) {
            return Plan.of(Id.within(owner.id(), spec.id()), (RecipeSpec) spec, owner.id());
        }

        @Override
        public void arrived(List<Extension<Recipe>> content) {
            tabs.refuseMixing(
                    content, recipe -> Stream.of(recipe.prepared(Plan.class).tab()));
            entities.all().forEach(jobs::resume);
        }

        @Override
        public void left(List<Extension<Recipe>> content) {
            jobs.pause(content.stream().map(Extension::id).collect(Collectors.toSet()));
        }
    }
}
