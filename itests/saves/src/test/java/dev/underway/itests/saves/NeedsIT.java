package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.fixtures.ModFolder;
import dev.underway.kit.upgrade.Vehicle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A save and the mods that it was made with. */
class NeedsIT extends InGame {

    @Test
    void aSaveListsItsModsAndLoadingSaysWhatIsMissingOrDifferent() {
        List.of("kelp", "reef", "sand").forEach(mod -> install(ModFolder.of(mod, "1.0.0")));
        Data save = platform.save();
        assertThat(save.data("mods")).isEqualTo(Data.of(Map.of("kelp", "1.0.0", "reef", "1.0.0", "sand", "1.0.0")));
        assertThat(load(save)).isEmpty();

        rig.done(Change.remove("reef"));
        install(ModFolder.of("kelp", "2.0.0"));
        install(ModFolder.of("algae", "0.1.0"));
        List<Mismatch> foreseen = platform.compare(save);
        assertThat(foreseen)
                .extracting(Mismatch::type, Mismatch::mod)
                .containsExactly(
                        tuple(Mismatch.Type.MISSING, "reef"),
                        tuple(Mismatch.Type.OTHER_VERSION, "kelp"),
                        tuple(Mismatch.Type.ADDED, "algae"));
        assertThat(foreseen.get(1).text()).isEqualTo("The save was made with kelp 1.0.0, and 2.0.0 is running.");
        assertThat(load(save)).isEqualTo(foreseen);
    }

    @Test
    void aSaveThatIsOpenedAndSavedWithoutItsModsLosesNothingAndStillNeedsThoseThatLeftSomething() {
        install(Workshop.counter("reef", "1.2.0"));
        install(Workshop.fins("fins", "1.0.0", "fin"));
        install(Workshop.ropes(2));
        install(ModFolder.of("paint", "1.0.0"));
        vehicle(spawn(BOAT)).mount(Id.of("fins:fin"));
        rig.tick(7);
        Data first = platform.save();

        elsewhere();
        load(first);
        assertThat(platform.save())
                .isEqualTo(first.with("mods", first.data("mods").without("paint")));
    }

    @Test
    void aModThatWasRemovedInPlayIsStillNeededForItsPlaceholders() {
        install(Workshop.fins("fins", "1.4.0", "fin"));
        Vehicle boat = vehicle(spawn(BOAT));
        boat.mount(Id.of("fins:fin"));
        rig.done(Change.remove("fins"));
        assertThat(platform.save().data("mods").toMap()).isEqualTo(Map.of("fins", "1.4.0"));
        boat.slot("a").unmount();
        assertThat(platform.save().data("mods").keys()).isEmpty();
    }

    @Test
    void migrationsRunInOrder() {
        install(Workshop.ropes(1));
        spawn(THING);
        Data save = platform.save();
        install(Workshop.ropes(4));
        load(save);
        assertThat(rig.casts()).containsExactly("1>1 v1+2+3+4 -1");
    }

    @Test
    void stateNewerThanItsModIsReportedAndKeptUntouchedForALaterVersion() {
        install(Workshop.ropes(3));
        spawn(THING);
        Data save = platform.save();

        elsewhere();
        install(Workshop.ropes(2));
        assertThat(load(save))
                .filteredOn(mismatch -> mismatch.type() == Mismatch.Type.NEWER_STATE)
                .singleElement()
                .satisfies(newer -> assertThat(newer.text()).contains("version 3", "ropes 2.0.0", "kept untouched"));
        spawn(THING);
        saveAndLoad();
        assertThat(rig.casts()).containsExactly("2>1 v2 -1");
        install(Workshop.ropes(3));
        assertThat(rig.casts()).containsExactly("1>1 v3 -1, 2>1 v2+3 -1");
    }

    @Test
    void stateThatAModCannotReadIsReportedAndKept() {
        install(Workshop.ropes(1));
        spawn(THING);
        Data save = platform.save();

        elsewhere();
        install(Workshop.ropes(2, "data.with(\"label\", data.text(\"nothing\"))"));
        assertThat(load(save)).extracting(Mismatch::type).contains(Mismatch.Type.UNREADABLE_STATE);
        rig.mods().settle();
        assertThat(rig.stateOf("ropes")).isEqualTo(ModState.SUSPENDED);
        assertThat(platform.save().data("state")).isEqualTo(save.data("state"));
    }

    @Test
    void addingModsChangesTheMeaningOfNoId() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        Entity boat = spawn(BOAT);
        vehicle(boat).mount(Id.of("fins:fin"));
        Data save = platform.save();

        elsewhere();
        install(Workshop.fins("anchors", "1.0.0", "anchor"));
        install(Workshop.fins("fins", "1.0.0", "fin"));
        load(save);
        assertThat(vehicle(again(boat)).slot("a").upgrade()).contains(Id.of("fins:fin"));
    }
}
