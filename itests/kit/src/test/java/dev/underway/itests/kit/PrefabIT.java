package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.space.Transform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The rules of prefabs. */
class PrefabIT extends SharedGameTest {
    PrefabIT() {
        super(Feature.PREFABS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t",
                1,
                family("""
    prefab(PrefabSpec.of("lamp")),
    prefab(PrefabSpec.of("wreck").base("boat").name("Wreck").thumbnail("w").value("size", 9)
            .without("floats").behaviours("rusts"))"""),
                Source.component("Boat", "Prefab", """
    public PrefabSpec spec() {
        return PrefabSpec.of("boat").name("Boat").description("Small.").category("sea").thumbnail("b")
                .value("size", 2).value("colour", "red").behaviours("floats")
                .child("bow", "lamp", Transform.at(2, 0)).child("stern", "lamp", Transform.at(-2, 0));
    }
    public void spawned(Instance boat) { say("spawned with", boat.entity().children().size()); }"""),
                Source.component(
                        "Floats",
                        "Behaviour",
                        "public void added(Instance i, Stint s) { s.modify(stats -> stats.plus(SPEED, i.values().number(\"size\"))); }"),
                Source.component("Rusts", "Behaviour", "public void added(Instance i, Stint s) { say(\"rusts\"); }"));
    }

    private Prefabs prefabs() {
        return game.service(Prefabs.class);
    }

    private Instance spawn(String prefab) {
        Entity entity = prefabs()
                .spawn(t(prefab), Transform.at(10, 5).facing(Math.PI / 2))
                .orElseThrow();
        game.play(1);
        return prefabs().instance(entity).orElseThrow();
    }

    @Test
    void spawningHandsTheInstanceBackOnTheNextTickAndOnTheGameThread() {
        List<Object> got = new ArrayList<>();
        Transform at = Transform.at(1, 2).facing(1);
        prefabs()
                .spawn(
                        t("boat"),
                        at,
                        game.platform.game(),
                        boat -> got.addAll(List.of(boat.world(), Thread.currentThread())));
        assertThat(got).isEmpty();
        game.play(1);
        assertThat(got).containsExactly(at, Thread.currentThread());
        assertThat(game.heard()).containsExactly("spawned with 2");
        assertThat(prefabs().spawn(t("none"), at)).isEmpty();
    }

    @Test
    void aSpawnThatWasAskedForSurvivesASaveAndItsHookRunsOnce() {
        Entity asked = prefabs().spawn(t("boat"), Transform.ORIGIN).orElseThrow();
        for (int load = 0; load < 2; load++) {
            game.saveAndLoad();
            game.play(1);
        }
        assertThat(game.again(asked).children()).hasSize(2);
        assertThat(game.heard()).containsExactly("spawned with 2");
    }

    @Test
    void aDerivedPrefabOverridesWhatItSaysAndInheritsTheRest() {
        Instance wreck = spawn("wreck");
        assertThat(prefabs().all())
                .contains(new PrefabInfo(
                        t("wreck"),
                        "Wreck",
                        "Small.",
                        "sea",
                        Optional.of("w"),
                        Data.of(Map.of("size", 9, "colour", "red")),
                        List.of(t("rusts"))));
        assertThat(wreck.entity().get(Sub.SPEED)).isEqualTo(10);
        assertThat(game.heard()).containsExactly("rusts", "spawned with 2");
    }

    @Test
    void aChildHasALocalTransformAndFollowsItsParentInTheWorld() {
        Instance boat = spawn("boat");
        Instance bow = boat.child("bow").orElseThrow();
        assertThat(bow.local()).isEqualTo(Transform.at(2, 0));
        assertThat(bow.world().position().x()).isCloseTo(10, within(1e-9));
        assertThat(bow.world().position().y()).isCloseTo(7, within(1e-9));
        assertThat(bow.world().rotation().radians()).isCloseTo(Math.PI / 2, within(1e-9));
        boat.local(Transform.at(1, 1));
        assertThat(bow.world()).isEqualTo(Transform.at(3, 1));
    }

    @Test
    void aChangedInstanceAffectsNoOther() {
        Instance one = spawn("boat");
        Instance other = spawn("boat");
        assertThat(one.entity().get(Sub.SPEED)).isEqualTo(12);
        one.override("size", 5);
        assertThat(List.of(one.entity().get(Sub.SPEED), other.entity().get(Sub.SPEED)))
                .containsExactly(15.0, 12.0);
        one.revert("size");
        assertThat(one.values()).isEqualTo(other.values());
    }

    @Test
    void aChangedPrefabReachesItsInstancesExceptInWhatTheyHaveOverridden() {
        Instance plain = spawn("boat");
        Instance own = spawn("boat");
        Instance wreck = spawn("wreck");
        own.override("colour", "green");
        own.child("bow").orElseThrow().local(Transform.at(0, 9));
        wreck.child("bow").orElseThrow().entity().remove();

        game.install(Source.mod("refit", 1, family("""
    prefab(PrefabSpec.of("boat").replaces("t:boat").value("size", 3).value("colour", "blue")
            .child("bow", "t:lamp", Transform.at(4, 0)).child("mast", "t:lamp", Transform.ORIGIN))""")));
        game.play(1);

        assertThat(List.of(plain, own, wreck))
                .extracting(each -> each.values().text("colour") + each.values().whole("size"))
                .containsExactly("blue3", "green3", "blue9");
        assertThat(List.of(plain, own, wreck))
                .extracting(each -> each.child("bow").map(Instance::local).orElse(null))
                .containsExactly(Transform.at(4, 0), Transform.at(0, 9), null);
        assertThat(plain.child("stern")).isEmpty();
        assertThat(plain.child("mast")).isPresent();
        assertThat(plain.entity().get(Sub.SPEED)).isEqualTo(10);
        game.remove("refit");
        assertThat(plain.entity().get(Sub.SPEED)).isEqualTo(12);
    }

    @Test
    void aPrefabThatContainsItselfIsRefused() {
        assertThat(game.refusal(Source.mod(
                        "loop", 1, family("prefab(PrefabSpec.of(\"lamp\").replaces(\"t:lamp\").base(\"t:boat\"))"))))
                .contains("t:lamp -> t:boat -> t:lamp");
    }

    @Test
    void aPrefabPastTheLimitOfEntitiesIsRefused() {
        assertThat(game.refusal(Source.mod("huge", 1, Source.component("Doubling", "Family", """
    public List<Prefab> members() {
        return java.util.stream.IntStream.range(0, 40).<Prefab>mapToObj(n -> () -> PrefabSpec.of("p" + n)
                .child("a", "p" + (n + 1), Transform.ORIGIN).child("b", "p" + (n + 1), Transform.ORIGIN)).toList();
    }"""))))
                .contains("more than 10000 entities");
    }
}
