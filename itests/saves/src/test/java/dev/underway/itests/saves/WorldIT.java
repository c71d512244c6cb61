package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.mods.Change;
import dev.underway.api.state.Data;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.api.state.Unsaved;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.Modules;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What a save holds of a world, and what it leaves out. */
class WorldIT extends InGame {

    record Friend(Optional<Entity> entity) {}

    record Step(
            String name,
            @Unsaved List<String> cache,
            @Unsaved double heat) {}

    record Route(List<Step> steps, Map<String, List<String>> notes) {}

    record Sky(@Unsaved Id cloud) {}

    @Test
    void referencesSurviveAndOneToAnEntityThatWasLeftOutComesBackRemoved() {
        install(Workshop.ropes(1));
        Entity spark = spawn(THING);
        Entity ember = under(spark);
        Entity hull = spawn(THING);
        saveAndLoad();
        assertThat(rig.casts()).containsExactly("1>1 v1 -1, 2>1 v1 -1, 3>1 v1 -1");
        assertThat(again(ember).parent()).contains(again(spark));

        again(spark).saved(false);
        Data save = platform.save();
        assertThat(again(ember).alive()).isTrue();
        load(save);
        assertThat(platform.entities().all()).containsExactly(again(hull));
        assertThat(rig.casts()).containsExactly("3>none v1 -1");
        assertThat(spawn(THING).id()).isEqualTo(4);
    }

    @Test
    void anUnsavedFieldCrossesSwapsAndIsInNoSaveEvenWhileItsModIsAway() {
        install(Workshop.ropes(1));
        spawn(THING);
        install(Workshop.ropes(2));
        assertThat(rig.casts()).containsExactly("1>1 v1+2 7");
        assertThat(platform.save().toString()).doesNotContain("cache");
        rig.done(Change.remove("ropes"));
        assertThat(platform.save().toString()).contains("v1+2").doesNotContain("cache");
    }

    @Test
    void anUnsavedFieldInAListComesBackEmptyAndNoKeyOfAMapPassesForAMark() {
        Map<String, List<String>> notes = Map.of("@unsaved", List.of("mine"), "mine", List.of("@entity"));
        State<Route> route = platform.game().state(StateSpec.of("route", new Route(List.of(), Map.of())));
        route.set(new Route(List.of(new Step("one", List.of("x"), 2)), notes));
        saveAndLoad();
        assertThat(route.get()).isEqualTo(new Route(List.of(new Step("one", List.of(), 0)), notes));
    }

    @Test
    void anUnsavedFieldWithNoEmptyValueIsRefusedAtOnce() {
        assertThatThrownBy(() -> platform.codec(StateSpec.of("sky", new Sky(THING))))
                .hasMessageContainingAll("Sky.cloud", "Optional");
    }

    @Test
    void noValueOfAModIsBakedIntoASave() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        Entity boat = spawn(BOAT);
        boat.stats().base(Stats.NONE.with(Workshop.SPEED, 20));
        vehicle(boat).mount(Id.of("fins:fin"));
        assertThat(boat.get(Workshop.SPEED)).isEqualTo(21);
        Data save = platform.save();
        rig.done(Change.remove("fins"));
        load(save);
        assertThat(again(boat).get(Workshop.SPEED)).isEqualTo(20);
    }

    @Test
    void theUpgradesOfALoadedVehicleActOnceHoweverOftenItIsLoaded() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        Entity boat = spawn(BOAT);
        vehicle(boat).mount(Id.of("fins:fin"));
        saveAndLoad();
        rig.traces();
        saveAndLoad();
        rig.tick(10);
        assertThat(rig.traces()).containsExactly("added LOAD", "beat");
        assertThat(again(boat).get(Workshop.SPEED)).isEqualTo(11);
    }

    @Test
    void aPartOrABlockThatIsLeftOutIsNotOnItsVehicleAfterALoad() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        Entity boat = spawn(BOAT);
        Entity scaffold = spawn(THING);
        Modules modules = underway.service(Modules.class);
        modules.assemble(Layout.of(boat, List.of(scaffold, spawn(THING))));
        vehicle(boat).mount(Id.of("fins:fin"));
        vehicle(boat).slot("a").part().orElseThrow().saved(false);
        scaffold.saved(false);
        saveAndLoad();
        assertThat(vehicle(again(boat)).slot("a").upgrade()).isEmpty();
        assertThat(modules.construct(again(boat)).orElseThrow().blocks()).hasSize(1);
    }

    @Test
    void nothingPassesFromOneSaveIntoTheNext() {
        Data empty = platform.save();
        install(Workshop.ropes(1));
        install(Workshop.fins("fins", "1.0.0", "fin"));
        vehicle(spawn(BOAT)).mount(Id.of("fins:fin"));
        platform.game().random("weather").nextLong();
        rig.tick(3);
        Data busy = platform.save();
        rig.done(Change.remove("ropes"));
        rig.done(Change.remove("fins"));

        load(busy);
        load(empty);
        assertThat(platform.save()).isEqualTo(empty);
    }

    @Test
    void aHandleFromTheLastWorldNeverStandsForAnEntityOfTheNext() {
        State<Friend> friend = platform.game().state(StateSpec.of("friend", new Friend(Optional.empty())));
        Entity old = spawn(THING);
        saveAndLoad();
        friend.set(new Friend(Optional.of(old)));
        saveAndLoad();
        assertThat(friend.get().entity().orElseThrow().alive()).isFalse();
    }

    @Test
    void aChainOfAHundredThousandEntitiesIsSavedAndLoaded() {
        Entity last = spawn(THING);
        for (int link = 1; link < 100_000; link++) {
            last = under(last);
        }
        saveAndLoad();
        assertThat(last.alive()).isFalse();
        assertThat(again(last).parent().orElseThrow().id()).isEqualTo(99_999);
    }

    @Test
    void aSaveThatIsNotWholeOrIsNewerChangesNothing() {
        Entity hull = spawn(THING);
        Data save = platform.save();
        Data entity = save.data("entities").list("all", Data.class).get(0);
        Function<List<Data>, Data> with =
                all -> save.with("entities", save.data("entities").with("all", all));
        Map.of(
                        save.with("format", 2), "Update the game",
                        save.without("random"), "not whole",
                        with.apply(List.of(entity, entity)), "an id of its own",
                        with.apply(List.of(entity.with("parent", 1))), "under itself",
                        with.apply(List.of(entity.with("tags", List.of(1)))), "not whole",
                        platform.copy(List.of(hull)), "not a save")
                .forEach((bad, why) -> assertThatThrownBy(() -> load(bad))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(why));
        assertThat(hull.alive()).isTrue();
    }
}
