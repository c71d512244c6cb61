package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import dev.underway.api.mods.Change;
import dev.underway.api.state.Data;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.fixtures.ModFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The {@code renames} of {@code mod.json}. */
class RenamesIT extends InGame {

    record Bag(Id best, Map<String, Integer> counts, String note) {}

    @Test
    void anOldSaveFollowsAChainOfRenamesWithItsProgress() {
        install(Workshop.fins("fins", "1.0.0", "fin"));
        Entity boat = spawn(BOAT);
        vehicle(boat).mount(Id.of("fins:fin"));
        rig.tick(7);
        Data save = platform.save();

        elsewhere();
        install(Workshop.fins("fins", "3.0.0", "keel").with("renames", "{'fin': 'blade', 'blade': 'keel'}"));
        load(save);
        rig.tick(3);
        assertThat(vehicle(again(boat)).slot("a").upgrade()).contains(Id.of("fins:keel"));
        assertThat(rig.traces()).containsExactly("added LOAD", "beat");
    }

    @Test
    void kindsStatsAndTheIdsInAnyonesStateFollowInSavesAndBlueprints() {
        Id eel = Id.of("reef:eel");
        Id moray = Id.of("reef:moray");
        State<Bag> bag = platform.game().state(StateSpec.of("bag", new Bag(THING, Map.of(), "")));
        bag.set(new Bag(eel, Map.of("reef:eel", 2), "I saw reef:eel"));
        Entity fish = spawn(eel);
        fish.stats().base(Stats.NONE.with(Stat.of("reef:bite", 0), 4));
        Data save = platform.save();
        Data blueprint = platform.copy(List.of(fish));

        install(ModFolder.of("reef", "2.0.0").with("renames", "{'eel': 'moray', 'bite': 'jaws'}"));
        load(save);
        assertThat(bag.get()).isEqualTo(new Bag(moray, Map.of("reef:moray", 2), "I saw reef:eel"));
        assertThat(again(fish).kind()).isEqualTo(moray);
        assertThat(again(fish).get(Stat.of("reef:jaws", 0))).isEqualTo(4);
        assertThat(platform.paste(blueprint).roots().get(0).kind()).isEqualTo(moray);
    }

    @Test
    void aRenamedModTakesOverTheStateAndTheIdsOfItsFormerSelf() {
        install(Workshop.counter("old-reef", "1.0.0"));
        Entity fish = spawn(Id.of("old-reef:eel"));
        rig.tick(7);
        Data save = platform.save();

        elsewhere();
        install(Workshop.counter("reef", "1.0.0").with("renames", "{'old-reef:*': '*'}"));
        assertThat(load(save)).isEmpty();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 7");
        assertThat(again(fish).kind()).isEqualTo(Id.of("reef:eel"));
        assertThat(platform.save().toString()).doesNotContain("old-reef");
    }

    @Test
    void whatStillRunsUnderItsOldIdKeepsIt() {
        install(Workshop.counter("reef", "1.0.0"));
        install(Workshop.fins("fins", "1.0.0", "fin"));
        install(ModFolder.of("thief", "1.0.0")
                .with("renames", "{'fins:fin': 'loot', 'reef:count': 'count', 'reef:*': '*'}"));
        vehicle(spawn(BOAT)).mount(Id.of("fins:fin"));
        rig.tick(7);
        Data save = platform.save();
        load(save);
        assertThat(platform.save()).isEqualTo(save);
    }

    @Test
    void aFaultyRenameIsRefusedWithItsLine() {
        Map.of(
                        "{'a': 'b', 'b': 'a'}", "leads back to itself",
                        "{'a': 'kelp:b'}", "another mod's id",
                        "{'Big Eel': 'b'}", "needs a name on each side",
                        "{'old:*': 'b'}", "* on both sides",
                        "['a']", "old and new names")
                .forEach((renames, why) -> {
                    Path mod = ModFolder.of("reef", "1.0.0")
                            .with("renames", renames)
                            .writeTo(folder.resolve("reef"));
                    assertThat(rig.refused(Change.install(mod))).contains("mod.json:4", why);
                });
    }
}
