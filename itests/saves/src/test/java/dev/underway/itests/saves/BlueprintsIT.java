package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.api.state.Pasted;
import dev.underway.kit.Result;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.mutator.Mutators;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Copying and pasting entities. */
class BlueprintsIT extends InGame {

    @Test
    void aPastedVehicleHasItsUpgradesModulesAndMutatorsAndIsOnItsOwn() {
        installTheKitsMods();
        Entity boat = fittedBoat();
        rig.traces();
        Entity copy = platform.paste(platform.copy(List.of(boat))).roots().get(0);

        assertThat(rig.traces()).containsExactly("2 blocks", "1 blocks", "added LOAD");
        assertThat(copy.get(Workshop.SPEED)).isEqualTo(111);
        assertThat(copy.tags()).containsExactly("red");
        vehicle(copy).slot("a").unmount();
        assertThat(boat.get(Workshop.SPEED)).isEqualTo(111);
        boat.remove();
        copy.stats().invalidate();
        assertThat(copy.get(Workshop.SPEED))
                .as("its line leads to its own block")
                .isEqualTo(110);
    }

    @Test
    void aBlueprintListsOnlyTheModsThatItNeedsAndWaitsForThemInAnotherGame() {
        installTheKitsMods();
        install(Workshop.counter("reef", "1.0.0"));
        rig.tick(1);
        Data blueprint = Data.of(platform.copy(List.of(fittedBoat())).toMap());
        assertThat(blueprint.data("mods").toMap()).isEqualTo(Map.of("fins", "1.0.0", "tow", "1.0.0"));

        elsewhere();
        spawn(THING);
        Pasted pasted = platform.paste(blueprint);
        assertThat(pasted.mismatches()).extracting(Mismatch::mod).containsExactly("fins", "tow");
        Entity copy = pasted.roots().get(0);
        assertThat(copy.get(Workshop.SPEED)).isEqualTo(10);
        assertThat(platform.save().data("mods")).isEqualTo(blueprint.data("mods"));
        installTheKitsMods();
        assertThat(copy.get(Workshop.SPEED)).isEqualTo(111);
    }

    @Test
    void referencesWithinACopyLeadToTheNewEntitiesAndOthersToNone() {
        install(Workshop.ropes(1));
        Entity post = spawn(THING);
        Entity knot = under(post);
        under(post).saved(false);
        platform.paste(platform.copy(List.of(post, knot)));
        assertThat(platform.paste(platform.copy(List.of(knot))).roots()).hasSize(1);
        assertThat(rig.casts().get(0)).endsWith("3>1 v1 7, 4>4 v1 -1, 5>4 v1 -1, 6>none v1 -1");
    }

    @Test
    void theStateOfAnAbsentModIsPastedBesideThatOfOtherVersions() {
        install(Workshop.ropes(1));
        Entity post = spawn(THING);
        Data old = platform.copy(List.of(post));
        install(Workshop.ropes(2));
        rig.done(Change.remove("ropes"));
        platform.paste(old);
        platform.paste(platform.copy(List.of(post)));
        saveAndLoad();
        install(Workshop.ropes(3));
        assertThat(rig.casts()).containsExactly("1>1 v1+2+3 -1, 2>2 v1+2+3 -1, 3>3 v1+2+3 -1");
    }

    @Test
    void newerStateInABlueprintIsReportedAndKept() {
        install(Workshop.ropes(2));
        Data blueprint = platform.copy(List.of(spawn(THING)));

        elsewhere();
        install(Workshop.ropes(1));
        spawn(THING);
        assertThat(platform.paste(blueprint).mismatches())
                .extracting(Mismatch::type)
                .contains(Mismatch.Type.NEWER_STATE);
        install(Workshop.ropes(2));
        assertThat(rig.casts()).containsExactly("1>1 v1+2 7, 2>2 v2 -1");
    }

    @Test
    void aBlueprintThatAModCannotReadIsRefusedAndChangesNothing() {
        install(Workshop.ropes(1));
        Data blueprint = platform.copy(List.of(spawn(THING)));

        elsewhere();
        install(Workshop.ropes(2, "data.with(\"label\", data.text(\"nothing\"))"));
        Data before = platform.save();
        assertThatThrownBy(() -> platform.paste(blueprint))
                .hasMessageContainingAll("ropes 2.0.0", "nothing was changed");
        assertThatThrownBy(() -> platform.paste(before)).hasMessageContaining("not a blueprint");
        assertThat(platform.save()).isEqualTo(before);
    }

    @Test
    void aSubConstructThatIsCopiedAloneBecomesAMainOne() {
        Modules modules = underway.service(Modules.class);
        Entity turret = spawn(THING);
        modules.assemble(Layout.of(spawn(BOAT), List.of(), Layout.of(turret, List.of(spawn(THING)))));
        Entity copy = platform.paste(platform.copy(List.of(turret))).roots().get(0);
        assertThat(modules.construct(copy).orElseThrow().isMain()).isTrue();
        assertThat(modules.construct(copy).orElseThrow().blocks()).isEqualTo(copy.children());
    }

    private void installTheKitsMods() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        install(Workshop.tow());
        install(Workshop.survey());
    }

    private Entity fittedBoat() {
        Entity boat = spawn(BOAT);
        Entity cleat = spawn(THING);
        boat.tag("red");
        underway.service(Modules.class)
                .assemble(
                        Layout.of(boat, List.of(cleat, spawn(THING)), Layout.of(spawn(THING), List.of(spawn(THING)))));
        vehicle(boat).mount(Id.of("fins:fin"));
        Result towed = underway.service(Mutators.class)
                .apply(boat, Application.of(Id.of("tow:line")).data(Data.EMPTY.with("end", List.of(cleat.id()))));
        assertThat(towed).isEqualTo(Result.DONE);
        return boat;
    }
}
