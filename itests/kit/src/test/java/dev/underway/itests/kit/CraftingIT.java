package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.kit.Result;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.Job;
import dev.underway.kit.craft.RecipeInfo;
import dev.underway.kit.craft.TabInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.UnlockInfo;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.kit.unlock.Unlocks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of recipes, the crafting tree and the unlock graph. */
class CraftingIT extends SharedGameTest {
    CraftingIT() {
        super(Feature.CRAFTING, Feature.UPGRADES);
    }

    @Override
    Path mod() {
        return Source.mod("t", 1, family("""
    item(named("ore").stacksTo(50).startingCount(10)), item(named("bar").stacksTo(50)),
    item(named("gem").unlock("cutting")),
    tab(TabSpec.of("parts", "Parts").icon("p")), tab(TabSpec.of("metal", "Metal").under("parts")),
    recipe(RecipeSpec.of("smelt", "bar").needs(3, "ore").count(2).time(Ticks.of(5)).tab("metal")),
    recipe(RecipeSpec.of("forge", "bar").station("anvil")),
    recipe(RecipeSpec.of("cut", "gem").needs(1, "ore")),
    upgrade(UpgradeSpec.of("hull", "Hull", "Thick.").recipe(2, "ore")),
    upgrade(UpgradeSpec.of("hull-2", "Hull 2", "Thicker.").recipe(4, "ore")),
    recipe(RecipeSpec.extending("tiers", "hull-2").needs(1, "hull")),
    upgrade(UpgradeSpec.of("fin", "Fin", "Swift.").recipe(1, "ore").fits("game:scout").unlock("cutting")),
    unlock(node("basics").atStart(true).cost(9).hiddenIn("loadout")),
    unlock(node("optics").cost(2).requires("basics").recommends("cutting").message("Aha").picture("eye")),
    unlock(node("cutting").cost(3).requires("optics").loadoutCost(4)),
    unlock(node("lenses").alongWith("optics").cost(9)),
    unlock(node("mastery").requires("optics").requires("cutting"))"""));
    }

    private Crafting crafting() {
        return game.service(Crafting.class);
    }

    private Research research() {
        return game.service(Unlocks.class).of(actor);
    }

    private Result start(String recipe) {
        return crafting().start(actor, t(recipe), Crafting.FABRICATOR);
    }

    @Test
    void aRecipeTakesItsTimeAndThenTurnsItsIngredientsIntoItsProduct() {
        assertThat(start("smelt").why()).isEqualTo("bar needs 3 of ore, and there are 0.");
        give("ore");
        start("smelt");
        assertThat(start("smelt").why()).contains("Something else");
        game.play(4);
        assertThat(crafting().job(actor)).contains(new Job(t("smelt"), "bar", 1, 5, false));
        game.play(1);
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(7, 2);
        assertThat(crafting().job(actor)).isEmpty();
    }

    @Test
    void aJobThatIsCancelledOrHasLostItsIngredientsMakesAndCostsNothing() {
        List<Crafted> ended = new ArrayList<>();
        game.platform.game().on(Crafted.class, ended::add);
        give("ore");
        start("smelt");
        crafting().cancel(actor);
        game.play(5);
        start("smelt");
        inventory().take(t("ore"), 8);
        game.play(5);
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(2);
        assertThat(ended)
                .extracting(event -> event.result().why())
                .containsExactly("bar needs 3 of ore, and there are 2.");
    }

    @Test
    void aRecipeIsMadeAndShownAtItsOwnStationAlone() {
        assertThat(start("forge").why()).isEqualTo("bar is made at the anvil.");
        assertThat(crafting().tree(actor, "anvil"))
                .flatExtracting(TabInfo::recipes)
                .extracting(RecipeInfo::id)
                .containsExactly(t("forge"));
        assertThat(crafting().start(actor, t("forge"), "anvil").done()).isTrue();
    }

    @Test
    void aSecondTierThatWasExtendedNeedsTheFirstAndTakesItsSlot() {
        actor = game.spawn(TestGame.HAULER);
        give("ore");
        assertThat(start("hull-2").why()).isEqualTo("Hull 2 needs 1 of Hull, and there are 0.");
        start("hull");
        game.play(180);
        assertThat(start("hull").why()).contains("no free slot");
        start("hull-2");
        game.play(180);
        assertThat(game.upgrades().vehicle(actor).slot("a").upgrade()).contains(t("hull-2"));
        assertThat(inventory().count(t("ore"))).isEqualTo(4);
    }

    @Test
    void theTreeNestsTabsAndHasOneForTheUpgradesOfThisVehicleKind() {
        List<TabInfo> tree = crafting().tree(actor, Crafting.FABRICATOR);
        assertThat(tree).extracting(TabInfo::name).containsExactly("Parts", "General", "Upgrades", "Vehicle upgrades");
        assertThat(tree.get(0).icon()).contains("p");
        assertThat(tree.get(0).tabs().get(0).recipes().get(0).needs())
                .containsExactly(new RecipeInfo.Need(t("ore"), "ore", 3, 0));
        assertThat(tree.get(3).recipes()).extracting(RecipeInfo::id).containsExactly(t("fin"));
        assertThat(crafting().tree(game.spawn(TestGame.HAULER), Crafting.FABRICATOR))
                .extracting(TabInfo::id)
                .doesNotContain(Crafting.VEHICLE_UPGRADES);
    }

    @Test
    void contentThatWouldMixTabsAndRecipesIsRefusedWithThePath() {
        assertThat(game.refusal(Source.mod("a", 1, family("tab(TabSpec.of(\"fine\", \"Fine\").under(\"t:metal\"))"))))
                .contains("t:parts > t:metal would hold both");
        assertThat(game.refusal(Source.mod("b", 1, family("recipe(RecipeSpec.of(\"r\", \"t:bar\").tab(\"t:parts\"))"))))
                .contains("b:r, the tab t:parts would hold both");
    }

    @Test
    void anUnlockCostsPointsAndNeedsItsPrerequisites() {
        research().earn(4);
        assertThat(research().buy(t("cutting")).why()).isEqualTo("cutting needs optics first.");
        research().buy(t("optics"));
        assertThat(research().buy(t("cutting")).why()).isEqualTo("cutting costs 3, and there are 2 points.");
        assertThat(research().buy(t("optics")).why()).contains("already");
    }

    @Test
    void unlocksComeAtTheStartWithAnotherOrByThemselvesAndEachIsAnnounced() {
        List<String> announced = new ArrayList<>();
        game.platform
                .game()
                .on(
                        Unlocked.class,
                        event -> announced.add(
                                event.spec().message().orElse(event.spec().name())));
        assertThat(research().menu("research"))
                .filteredOn(UnlockInfo::unlocked)
                .extracting(UnlockInfo::id)
                .containsExactly(t("basics"));
        research().grant(t("optics"));
        assertThat(announced).containsExactly("Aha", "lenses");
        research().grant(t("cutting"));
        assertThat(announced).containsExactly("Aha", "lenses", "cutting", "mastery");
    }

    @Test
    void oneGraphLocksItemsAndUpgradesForAnOwnerAndAllUnderIt() {
        Research crew = game.service(Unlocks.class).of(game.spawn(TestGame.THING));
        actor.parent(crew.owner());
        give("ore");
        assertThat(start("cut").why()).contains("not been unlocked");
        assertThat(start("fin").why()).contains("not been unlocked");
        assertThat(crew.allows(t("gem"))).isFalse();
        crew.grant(t("cutting"));
        assertThat(crew.allows(t("gem"))).isTrue();
        assertThat(start("fin").done()).isTrue();
    }

    @Test
    void eachMenuListsWhatIsAvailableInItWithCostsAndAdvice() {
        List<UnlockInfo> loadout = research().menu("loadout");
        assertThat(loadout)
                .extracting(unlock -> unlock.id().name())
                .containsExactly("cutting", "lenses", "mastery", "optics");
        assertThat(loadout).extracting(unlock -> unlock.spec().loadoutCost()).containsExactly(4, 1, 1, 1);
        assertThat(loadout).extracting(unlock -> unlock.spec().creationCost()).containsOnly(1);
        assertThat(loadout.get(0).opens()).containsExactly(t("gem"), t("fin"));
        assertThat(loadout.get(0).missing()).containsExactly(t("optics"));
        assertThat(loadout.get(3).recommended()).containsExactly(t("cutting"));
        assertThat(loadout.get(3).spec().picture()).contains("eye");
    }

    @Test
    void lookingAtTheTreeChangesNothingInTheWorld() {
        Data before = game.platform.save();
        crafting().tree(actor, Crafting.FABRICATOR);
        assertThat(game.platform.save()).isEqualTo(before);
    }

    @Test
    void aCycleIsRefusedWithItsMembers() {
        assertThat(game.refusal(Source.mod(
                        "c", 1, family("unlock(node(\"root\").replaces(\"t:basics\").requires(\"t:cutting\"))"))))
                .contains("t:basics -> t:cutting -> t:optics -> t:basics");
        assertThat(research().has(t("basics"))).isTrue();
    }
}
