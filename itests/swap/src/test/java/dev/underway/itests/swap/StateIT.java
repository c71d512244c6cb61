package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.state.Data;
import dev.underway.fixtures.Sample;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class StateIT extends OnFelix {
    private static Sample doubled(String version) {
        return Sample.of("reef", version).migration(2, "data.with(\"n\", data.whole(\"n\") * 2)");
    }

    private static Sample barnacles(String version, String components, String initial, String work) {
        return Sample.of("reef", version)
                .member("record Growth(" + components + ") {}")
                .activate("var growth = mod.entityState(StateSpec.of(\"growth\", new Growth(" + initial + ")));"
                        + "mod.on(EntityAdopted.class, event -> { Entity hull = event.entity(); " + work + " });"
                        + "mod.on(Long.class, id -> trace(growth.get(entities.find(id).get())));")
                .reference("Entities entities");
    }

    private String growthOf(Entity entity) {
        rig.platform().game().publish(entity.id());
        return rig.traces().get(0);
    }

    private Entity hull() {
        return rig.platform().entities().adopt(Id.of("game:hull"), null);
    }

    @Test
    public void migrationsRunInOrderAndOnce() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.tick(5);
        Path third = rig.build(doubled("3.0.0").migration(3, "data.with(\"n\", data.whole(\"n\") + 1)"));
        rig.install(third);
        rig.install(third);
        assertThat(rig.casts()).containsExactly("reef 3.0.0 11");
    }

    @Test
    public void stateNewerThanTheModIsKeptUntouchedAndReported() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.tick(5);
        Path second = rig.build(doubled("2.0.0"));
        rig.install(second);
        rig.tick(1);
        assertThat(rig.done(Change.rollback("reef")).message()).contains("written at version 2", "kept untouched");
        assertThat(rig.casts()).containsExactly("reef 1.0.0 5");
        rig.install(second);
        assertThat(rig.casts()).containsExactly("reef 2.0.0 11");
    }

    @Test
    public void eachEntityKeepsItsOwnRecordAndNewComponentsStartFromTheInitialOne() {
        rig.install(barnacles("1.0.0", "long size", "0", "growth.set(hull, new Growth(hull.id() * 10));"));
        Entity first = hull();
        Entity second = hull();
        rig.install(barnacles("2.0.0", "long size, String kind", "0, \"acorn\"", ""));
        assertThat(growthOf(first)).isEqualTo("Growth[size=" + first.id() * 10 + ", kind=acorn]");
        assertThat(growthOf(second)).isEqualTo("Growth[size=" + second.id() * 10 + ", kind=acorn]");
    }

    @Test
    public void aComponentThatAnOlderVersionDoesNotKnowIsKeptForTheNewerOne() {
        Path newer = rig.build(
                barnacles("2.0.0", "long size, String kind", "0, \"\"", "growth.set(hull, new Growth(1, \"goose\"));"));
        rig.install(newer);
        Entity hull = hull();
        rig.install(barnacles("1.0.0", "long size", "0", ""));
        rig.install(newer);
        assertThat(growthOf(hull)).isEqualTo("Growth[size=1, kind=goose]");
    }

    @Test
    public void aSaveCarriesTheStateOfAModThatIsAbsent() {
        Path reef = rig.build(Sample.of("reef", "1.0.0"));
        rig.install(reef);
        rig.tick(7);
        Data first = rig.platform().save();
        rig.done(Change.remove("reef"));
        restart();
        rig.platform().load(first, entity -> null);
        Data second = rig.platform().save();
        restart();
        rig.platform().load(second, entity -> null);
        rig.install(reef);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 7");
    }

    @Test
    public void nothingPassesFromOneWorldIntoTheNextOneLoaded() {
        Data empty = rig.platform().save();
        rig.install(Sample.of("reef", "1.0.0"));
        Entity hull = hull();
        rig.tick(7);
        rig.platform().load(empty, entity -> null);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
        assertThat(hull.alive()).isFalse();
        assertThat(rig.platform().now()).isZero();
    }

    @Test
    public void stateIsNotThereInActivateAndTheMessageSaysWhereItIs() {
        assertThat(rig.refused(Sample.of("reef", "1.0.0").activate("count.get();")))
                .contains("mod.onStart");
    }

    @Test
    public void aRandomStreamCarriesOnAcrossASwapAndComesFromTheSeed() {
        Path dice = rig.build(Sample.of("dice", "1.0.0").eachTick("trace(mod.random(\"roll\").nextLong());"));
        rig.install(dice);
        rig.tick(2);
        rig.install(dice);
        rig.tick(2);
        List<String> swapped = rig.traces();
        restart();
        rig.tick(4);
        assertThat(rig.traces()).isEqualTo(swapped).doesNotHaveDuplicates();
        restart(settings -> settings.seed(1));
        rig.tick(4);
        assertThat(rig.traces()).doesNotContainAnyElementsOf(swapped);
    }
}
