package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.DisasterSetting;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.disaster.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of disasters. */
class DisasterIT extends SharedGameTest {
    private static final Stage FIRST = new Stage(1, 1, 1);

    private Disasters disasters;

    DisasterIT() {
        super(Feature.DISASTERS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t",
                1,
                family("""
                disaster(DisasterSpec.of("fog", "Fog", "Thick.").weight(3).setting(true)),
                disaster(DisasterSpec.of("rain", "Rain", "Wet.").announcement("Clouds gather.", "Take cover."))"""),
                Source.component("Quake", "Disaster", """
                public DisasterSpec spec() { return DisasterSpec.of("quake", "Quake", "Shaky.").weight(4).setting(true); }
                public boolean mayHappen(Stage stage) { return stage.equals(new Stage(2, 3, 6)); }
                public boolean forced(Stage stage) { return stage.level() == 9; }"""),
                Source.component("Storm", "Disaster", """
                public DisasterSpec spec() { return DisasterSpec.of("storm", "Storm", "").weight(0).affects(Kinds.only("game:scout")); }
                public void sequence(Stint sequence) {
                    sequence.play(Steps.NONE.then(() -> say("flash")).pause(Ticks.of(100)).times(9));
                    sequence.own(() -> say("sequence stopped"));
                }
                public void started(Stint disaster) { say("started"); }
                public void finished(Stint disaster) { say("finished"); }
                public Stats change(Stats soFar) { return soFar.times(SPEED, 0.5); }
                public void eachSecond(Entity affected) { affected.add(ORE, 1); }
                public boolean travelAllowed() { return Ask.of(mod, Entities.class).all().get(0).tags().contains("brave"); }"""));
    }

    @BeforeEach
    void findService() {
        disasters = game.service(Disasters.class);
    }

    @Test
    void itHasANameADescriptionAndTwoLinesOfAnnouncement() {
        disasters.choose(t("rain"));
        assertThat(disasters.current())
                .contains(new DisasterInfo(
                        t("rain"), "Rain", "Wet.", "Clouds gather.", "Take cover.", false, false, false));
        disasters.choose(t("fog"));
        disasters.announce();
        assertThat(disasters.current())
                .contains(new DisasterInfo(t("fog"), "Fog", "Thick.", "Fog", "Thick.", true, false, false));
    }

    @Test
    void theStartAndFinishHooksRunOnceEachAndOnlyForOneThatStarts() {
        disasters.choose(t("storm"));
        disasters.choose(t("storm"));
        game.play(5);
        assertThat(game.heard()).isEmpty();
        disasters.start();
        disasters.start();
        disasters.finish();
        disasters.finish();
        assertThat(game.heard()).containsExactly("started", "finished");
        assertThat(disasters.current()).isEmpty();
        assertThat(game.platform.entities().all()).containsExactly(actor);
    }

    @Test
    void theSequenceRunsFromTheAnnouncementAndIsStoppedAtTheFinish() {
        disasters.choose(t("storm"));
        disasters.announce();
        disasters.announce();
        game.play(1);
        disasters.start();
        game.play(100);
        disasters.finish();
        game.play(200);
        assertThat(game.heard()).containsExactly("flash", "started", "flash", "sequence stopped", "finished");
    }

    @Test
    void fromItsStartItChangesTheStatsOfItsKindsAndVisitsThemOnceASecond() {
        disasters.choose(t("storm"));
        game.play(90);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
        disasters.start();
        List<Entity> all = List.of(actor, game.spawn(TestGame.SCOUT), game.spawn(TestGame.THING));
        game.play(179);
        assertThat(all).extracting(entity -> entity.get(Sub.SPEED)).containsExactly(5.0, 5.0, 10.0);
        disasters.finish();
        game.play(60);
        assertThat(all).extracting(entity -> entity.get(Sub.ORE)).containsExactly(2.0, 2.0, 0.0);
        assertThat(actor.get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void thePickIsWeightedAmongThoseWhoseTestHolds() {
        assertPicks(FIRST, Map.of("fog", 3000L, "rain", 1000L));
        assertPicks(new Stage(2, 3, 6), Map.of("fog", 1500L, "rain", 500L, "quake", 2000L));
    }

    @Test
    void theSameWorldPicksTheSameDisasters() {
        Data before = game.platform.save();
        List<String> first = picks(FIRST).limit(30).toList();
        game.load(before);
        assertThat(picks(FIRST).limit(30)).isEqualTo(first);
    }

    @Test
    void whereNoneIsDueOnlyAForcedOneHappensWhateverItsTestAndItsSetting() {
        assertThat(disasters.pick(FIRST, false)).isEmpty();
        disasters.setting(t("quake"), true);
        assertThat(disasters.pick(new Stage(1, 1, 9), false).map(DisasterInfo::id))
                .contains(t("quake"));
        assertThat(picks(new Stage(1, 1, 9)).limit(20)).containsOnly("quake");
    }

    @Test
    void aPickFinishesTheCurrentOneEvenIfItsHookChoosesAnother() {
        disasters.choose(t("storm"));
        disasters.start();
        game.inside("finished", () -> disasters.choose(t("rain")));
        assertThat(disasters.pick(new Stage(1, 1, 9), true).map(DisasterInfo::id))
                .contains(t("quake"));
        assertThat(game.platform.entities().all())
                .extracting(Entity::kind)
                .containsExactly(TestGame.SCOUT, Disasters.CURRENT);
    }

    @Test
    void travelIsNotAllowedByDefaultOnceItHasStarted() {
        disasters.choose(t("rain"));
        disasters.announce();
        assertThat(disasters.travelAllowed()).isTrue();
        disasters.start();
        assertThat(disasters.travelAllowed()).isFalse();
        disasters.finish();
        assertThat(disasters.travelAllowed()).isTrue();
    }

    @Test
    void whetherTravelIsAllowedIsAskedEachTime() {
        disasters.choose(t("storm"));
        disasters.start();
        assertThat(disasters.travelAllowed()).isFalse();
        actor.tag("brave");
        assertThat(disasters.travelAllowed()).isTrue();
    }

    @Test
    void itsGeneratedSettingTakesItOutOfThePoolAndIsSaved() {
        assertThat(disasters.setting(t("rain"), true).why()).isEqualTo("Rain comes with no setting.");
        disasters.setting(t("fog"), true);
        game.saveAndLoad();
        assertThat(disasters.settings())
                .containsExactly(
                        new DisasterSetting(t("fog"), "No Fog", true),
                        new DisasterSetting(t("quake"), "No Quake", false));
        assertThat(picks(FIRST).limit(50)).containsOnly("rain");
        disasters.setting(t("fog"), false);
        assertThat(picks(FIRST).limit(50)).contains("fog");
    }

    @Test
    void choosingAnUnknownOneLeavesTheCurrentOne() {
        disasters.choose(t("fog"));
        assertThat(disasters.choose(t("absent")).why()).isEqualTo("No running mod provides a disaster t:absent.");
        assertThat(disasters.current()).isPresent();
    }

    private Stream<String> picks(Stage stage) {
        return Stream.generate(
                () -> disasters.pick(stage, true).orElseThrow().id().name());
    }

    /** Of 4,000 picks, each count is within four standard deviations of what is expected. */
    private void assertPicks(Stage stage, Map<String, Long> expected) {
        assertThat(picks(stage).limit(4000).collect(Collectors.groupingBy(name -> name, Collectors.counting())))
                .containsOnlyKeys(expected.keySet())
                .allSatisfy((name, times) -> assertThat(times).isCloseTo(expected.get(name), within(125L)));
    }
}
