package dev.underway.trench.engine.menu;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.Job;
import dev.underway.kit.craft.RecipeInfo;
import dev.underway.kit.craft.TabInfo;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.UnlockInfo;
import dev.underway.trench.engine.view.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fabricator and research. */
final class WorkshopMenus {
    /** The station of what can be made only at the surface. */
    private static final String DOCK = "dock";

    private WorkshopMenus() {}

    static Menu fabricator(Draft draft) {
        Crafting crafting = draft.kit.crafting();
        Entity crafter = draft.craft.entity();
        Optional<Job> job = crafting.job(crafter);
        List<Menu.Tab> tabs = Stream.of(Crafting.FABRICATOR, DOCK)
                .flatMap(station -> crafting.tree(crafter, station).stream().map(tab -> tab(draft, tab, station, job)))
                .toList();
        job.ifPresent(work ->
                draft.button("cancel", "Stop making " + work.name(), Result.DONE, () -> crafting.cancel(crafter)));
        return draft.menu("fabricator", "Fabricator", "Turns what is in the hold into gear.", tabs);
    }

    private static Menu.Tab tab(Draft draft, TabInfo tab, String station, Optional<Job> job) {
        return new Menu.Tab(
                draft.label(tab.id(), tab.name()),
                Words.path(tab.icon().orElse("")),
                tab.tabs().stream()
                        .map(inner -> tab(draft, inner, station, job))
                        .toList(),
                Draft.tab("", tab.recipes().stream().map(recipe -> recipe(draft, recipe, station, job)))
                        .cards());
    }

    private static Draft.Card recipe(Draft draft, RecipeInfo recipe, String station, Optional<Job> job) {
        Draft.Card card = draft.card(
                        recipe.id().toString(),
                        draft.label(recipe.makes(), recipe.name()),
                        recipe.icon().orElse(""),
                        recipe.description())
                .badge(recipe.locked() ? "needs research" : recipe.count() > 1 ? "×" + recipe.count() : "");
        recipe.needs()
                .forEach(need -> card.chip(
                        draft.label(need.id(), need.name()) + " " + need.have() + "/" + need.count(),
                        need.have() < need.count()));
        job.filter(work -> work.recipe().equals(recipe.id()))
                .ifPresent(work -> card.marked(true).progress(1 - (double) work.remaining() / work.total()));
        Result allowed = station.equals(DOCK)
                        && !draft.world.run().docked(draft.craft)
                        && recipe.craftable().done()
                ? Result.refused("This is made at the dock, on the surface.")
                : recipe.craftable();
        return card.button(
                "craft",
                "Craft",
                allowed,
                () -> draft.kit.crafting().start(draft.craft.entity(), recipe.id(), station));
    }

    static Menu research(Draft draft) {
        Research research = draft.kit.unlocks().of(draft.craft.entity());
        List<UnlockInfo> all = research.menu("research");
        Map<Id, String> names = new HashMap<>();
        all.forEach(unlock ->
                names.put(unlock.id(), draft.label(unlock.id(), unlock.spec().name())));
        Stream<Draft.Card> cards = all.stream().map(unlock -> {
            Draft.Card card = unlock(draft, unlock).marked(unlock.unlocked());
            if (unlock.unlocked()) {
                return card.badge("known");
            }
            unlock.missing().forEach(other -> card.chip("after " + names.getOrDefault(other, other.toString()), true));
            unlock.recommended()
                    .forEach(other -> card.chip("best after " + names.getOrDefault(other, other.toString()), false));
            return card.badge(points(unlock.spec().cost()))
                    .button("buy", "Research", unlock.buyable(), () -> research.buy(unlock.id()));
        });
        return draft.menu(
                "research",
                "Research",
                "You have " + points(research.points()) + ". Wrecks' logs and finished dives bring more.",
                List.of(Draft.tab("", cards)));
    }

    static Draft.Card unlock(Draft draft, UnlockInfo unlock) {
        return draft.card(
                unlock.id(),
                unlock.spec().name(),
                unlock.spec().picture().orElse(""),
                unlock.spec().description());
    }

    static String points(long count) {
        return count + (count == 1 ? " point" : " points");
    }
}
