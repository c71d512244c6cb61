package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Common;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.space.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The rules of items and inventories. */
class ItemIT extends SharedGameTest {
    ItemIT() {
        super(Feature.ITEMS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t",
                1,
                family("""
    item(named("bolt").stacksTo(5).startingCount(3).value(2).categories("metal")),
    item(named("coin").stacksTo(99).rewardCount(10)),
    item(named("stew").nature(Nature.Food.of(15, "rush"))),
    item(named("knife").nature(new Nature.Tool("cutting", 1))),
    item(named("saw").nature(new Nature.Tool("cutting", 3))),
    item(named("idol").nature(new Nature.Quest("temple"))),
    item(named("fins").nature(Nature.Wearable.in("feet", new StatChange(SPEED.id(), 4, 1))
            .lasting(10, "swimming").repairedWith("bolt"))),
    item(named("boots").nature(Nature.Wearable.in("feet", new StatChange(SPEED.id(), -1, 1)))),
    item(named("curse").limits(Limit.NO_DROP)), item(named("relic").limits(Limit.NO_CLONE)),
    item(named("ice").limits(Limit.NO_STORE)), item(named("badge").limits(Limit.NO_STEAL)),
    item(named("pass").limits(Limit.LOST_AT_LEVEL_END)), item(named("scalpel").role("medic"))"""),
                Source.component("Wand", "Usable, Combinable, AimedAtObject, AimedAtPlace", """
    public ItemSpec spec() { return ItemSpec.of("wand", "Wand", "").charges(3); }
    public void setUp(ItemStack stack) { say("set up"); }
    public Result use(ItemStack s, Entity user) { return user.tags().isEmpty() ? Result.DONE : Result.refused("No."); }
    public boolean combinesWith(ItemStack s, ItemStack other) { return other.name().equals("bolt"); }
    public Result combine(ItemStack s, ItemStack other) { other.spend(); return Result.DONE; }
    public boolean canTarget(ItemStack s, Entity target) { return target.tags().contains("foe"); }
    public Result useOn(ItemStack s, Entity target) { target.remove(); return Result.DONE; }
    public Result useAt(ItemStack s, Point place) { say("at", place.x()); return Result.DONE; }"""),
                Source.component("Horn", "Usable", """
    public ItemSpec spec() { return ItemSpec.of("horn", "Horn", "").consumed(false); }
    public Result use(ItemStack stack, Entity user) { return Result.DONE; }"""),
                Source.component("Rush", "StatMutator<NoData>", """
    public MutatorSpec<NoData> spec() { return MutatorSpec.of("rush"); }
    public Stats mutate(Stats base, Stats soFar, NoData none) { return soFar.plus(SPEED, 3); }"""));
    }

    @Test
    void aMenuReadsEachItemsValuesAndControls() {
        Items items = game.service(Items.class);
        assertThat(items.all()).extracting(ItemInfo::id).contains(t("bolt"), t("wand"));
        assertThat(items.find(t("bolt")).orElseThrow().spec())
                .extracting(ItemSpec::value, ItemSpec::categories)
                .containsExactly(2, List.of("metal"));
        assertThat(items.find(t("wand")).orElseThrow().ways())
                .containsExactly(
                        ItemInfo.Way.USE, ItemInfo.Way.COMBINE, ItemInfo.Way.AIM_AT_OBJECT, ItemInfo.Way.AIM_AT_PLACE);
        assertThat(give("bolt").use().why()).isEqualTo("bolt cannot be used.");
    }

    @Test
    void aUseSpendsAChargeUnlessItIsRefusedAndTheItemGoesWithTheLast() {
        ItemStack wand = give("wand");
        actor.tag("asleep");
        assertThat(wand.use().why()).isEqualTo("No.");
        assertThat(wand.charges()).isEqualTo(3);
        actor.untag("asleep");
        wand.use();
        wand.use();
        assertThat(wand.charges()).isEqualTo(1);
        wand.use();
        assertThat(inventory().stacks()).isEmpty();
        assertThat(wand.use().why()).isEqualTo("Wand is gone.");
    }

    @Test
    void anItemThatIsNotConsumedStaysAfterAUse() {
        ItemStack horn = give("horn");
        assertThat(horn.use()).isEqualTo(Result.DONE);
        assertThat(horn.count()).isEqualTo(1);
    }

    @Test
    void itCombinesOnlyWithWhatItAccepts() {
        ItemStack wand = give("wand");
        assertThat(wand.combine(give("coin")).done()).isFalse();
        assertThat(wand.combine(give("bolt")).done()).isTrue();
        assertThat(inventory().count(t("bolt"))).isEqualTo(2);
        assertThat(wand.charges()).isEqualTo(2);
    }

    @Test
    void itIsAimedAtValidObjectsAndAtPlaces() {
        ItemStack wand = give("wand");
        Entity target = game.spawn(TestGame.THING);
        assertThat(wand.useOn(target).done()).isFalse();
        target.tag("foe");
        wand.useOn(target);
        wand.useAt(Point.of(7, 1));
        assertThat(target.alive()).isFalse();
        assertThat(game.heard()).endsWith("at 7.0");
    }

    @Test
    void theRewardCountIsTheStartingCountUnlessItIsSet() {
        inventory().reward(t("bolt"));
        inventory().reward(t("coin"));
        inventory().give(t("coin"));
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(3, 11);
    }

    @Test
    void stacksFillBeforeNewOnesStartAndWhatDoesNotFitIsRefusedWhole() {
        actor.stats().base(Stats.NONE.with(Items.SLOTS, 2));
        give("bolt");
        give("bolt");
        assertThat(inventory().give(t("bolt"), 5).why()).contains("no room");
        assertThat(inventory().take(t("bolt"), 7).done()).isFalse();
        assertThat(inventory().give(t("bolt"), -1).done()).isFalse();
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(5, 1);
        inventory().take(t("bolt"), 2);
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(4);
    }

    @Test
    void aStackSplitsAndChargesDoNot() {
        give("bolt").split(1);
        assertThat(inventory().stacks()).extracting(ItemStack::count).containsExactly(2, 1);
        assertThat(give("wand").split(1).why()).isEqualTo("The charges of Wand cannot be split.");
    }

    @Test
    void setUpRunsOnceForEachInstance() {
        give("wand").moveTo(game.spawn(TestGame.THING));
        give("wand");
        game.saveAndLoad();
        assertThat(game.heard()).containsExactly("set up", "set up");
    }

    @Test
    void foodHealsAndAppliesItsEffects() {
        actor.set(Common.HEALTH, 50);
        give("stew").use();
        assertThat(List.of(actor.get(Common.HEALTH), actor.get(Sub.SPEED))).containsExactly(65.0, 13.0);
        assertThat(inventory().stacks()).isEmpty();
    }

    @Test
    void theMostPowerfulToolForAPurposeIsFound() {
        give("knife");
        give("saw");
        give("knife");
        assertThat(inventory().tool("cutting").map(ItemStack::name)).contains("saw");
        assertThat(inventory().tool("digging")).isEmpty();
    }

    @Test
    void aWearableChangesStatsWhileItHasItsSlot() {
        actor.stats().base(Stats.NONE.with(Sub.SPEED, 10));
        ItemStack fins = give("fins");
        ItemStack boots = give("boots");
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
        fins.wear(true);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(14);
        boots.wear(true);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(9);
        boots.drop();
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
        assertThat(boots.worn()).isFalse();
    }

    @Test
    void aWearableIsWornDownByItsOwnCausesAndWorksAgainOnceRepaired() {
        actor.stats().base(Stats.NONE.with(Sub.SPEED, 10));
        ItemStack fins = give("fins");
        inventory().strain("swimming", 4);
        fins.wear(true);
        inventory().strain("damage", 4);
        inventory().strain("swimming", 4);
        assertThat(fins.durability()).isEqualTo(6);
        inventory().strain("swimming", 40);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
        assertThat(fins.repair().why()).contains("needs 1 of bolt");
        ItemStack bolts = give("bolt");
        fins.repair();
        assertThat(actor.get(Sub.SPEED)).isEqualTo(14);
        assertThat(bolts.count()).isEqualTo(2);
    }

    @Test
    void eachLimitRefusesItsOwnDeedAndNoOther() {
        Entity other = game.spawn(TestGame.THING);
        Function<String, List<Boolean>> deeds = item -> List.of(
                give(item).drop().done(),
                give(item).duplicate().done(),
                give(item).storeIn(other).done(),
                give(item).stealFor(other).done());
        assertThat(deeds.apply("curse")).containsExactly(false, true, true, true);
        assertThat(deeds.apply("relic")).containsExactly(true, false, true, true);
        assertThat(deeds.apply("ice")).containsExactly(true, true, false, true);
        assertThat(deeds.apply("badge")).containsExactly(true, true, true, false);
        assertThat(deeds.apply("idol")).containsExactly(false, false, true, true);
    }

    @Test
    void whatCannotBeDroppedIsNotHandedOverButComesBackFromAContainer() {
        ItemStack curse = give("curse");
        Entity chest = game.spawn(TestGame.THING);
        assertThat(curse.moveTo(chest).done()).isFalse();
        curse.storeIn(chest);
        curse.moveTo(actor);
        assertThat(curse.carrier()).contains(actor);
    }

    @Test
    void aMovedStackMergesIntoWhatIsThere() {
        Entity other = game.spawn(TestGame.THING);
        give("bolt").moveTo(other);
        give("bolt").moveTo(other);
        assertThat(game.service(Items.class).inventory(other).stacks())
                .extracting(ItemStack::count)
                .containsExactly(5, 1);
        assertThat(inventory().stacks()).isEmpty();
    }

    @Test
    void theEndOfALevelTakesOnlyWhatIsLostThen() {
        give("pass");
        give("bolt");
        game.service(Items.class).endLevel();
        assertThat(inventory().stacks()).extracting(ItemStack::name).containsExactly("bolt");
    }

    @Test
    void anItemForOneRoleIsCarriedByThatRoleAlone() {
        assertThat(inventory().give(t("scalpel")).why()).contains("only for the role medic");
        actor.tag("medic");
        assertThat(give("scalpel").stealFor(game.spawn(TestGame.THING)).done()).isFalse();
    }
}
