package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of artifacts. */
class ArtifactIT extends SharedGameTest {
    private Artifacts artifacts;

    ArtifactIT() {
        super(Feature.ARTIFACTS);
    }

    @Override
    Path mod() {
        return Source.mod("t", 1, family("""
                fast(relic("keel").icon("plain").name(Tier.LEGENDARY, "Dragon keel").description(Tier.RARE, "Rarer.")
                        .icon(Tier.RARE, "gilt").strength(Tier.LEGENDARY, 7)),
                fast(relic("gust").type(ArtifactType.TEMPORARY).tiers(Tier.COMMON, Tier.COMMON)),
                fast(relic("chart").type(ArtifactType.MAP).tiers(Tier.COMMON, Tier.RARE)),
                fast(relic("banner").boosts(Kinds.only("game:hauler")).tiers(Tier.RARE, Tier.LEGENDARY)),
                fast(relic("tide").boosts(Kinds.allBut("game:hauler")).tiers(Tier.LEGENDARY, Tier.LEGENDARY))""", """
                ArtifactSpec relic(String id) { return ArtifactSpec.of(id, id, "Usual."); }
                Artifact fast(ArtifactSpec spec) {
                    return new Artifact() {
                        public ArtifactSpec spec() { return spec; }
                        public Stats boost(Stats soFar, double strength) { return soFar.plus(SPEED, strength); }
                        public void activated(ArtifactInfo artifact, Stint holder) { say("on", artifact.id().name()); }
                        public void deactivated(ArtifactInfo artifact, Stint holder) {
                            if (holder.cause() == Cause.PLAY) say("off", artifact.id().name());
                        }
                    };
                }"""));
    }

    @BeforeEach
    void findService() {
        artifacts = game.service(Artifacts.class);
    }

    @Test
    void aLastingOneActsInEveryLevelAndNotOnTheMap() {
        take("keel", Tier.COMMON);
        assertThat(speedsOverTwoLevels()).containsExactly(10.0, 11.0, 10.0, 11.0);
    }

    @Test
    void aTemporaryOneActsInOneLevelAndIsThenGone() {
        take("gust", Tier.COMMON);
        artifacts.endLevel();
        assertThat(speedsOverTwoLevels()).containsExactly(10.0, 11.0, 10.0, 10.0);
        assertThat(artifacts.held(actor)).isEmpty();
    }

    @Test
    void oneOfTheMapActsBetweenLevels() {
        take("chart", Tier.COMMON);
        assertThat(speedsOverTwoLevels()).containsExactly(11.0, 10.0, 11.0, 10.0);
    }

    @Test
    void thoseThatRestStopBeforeTheOthersStart() {
        take("keel", Tier.COMMON);
        take("chart", Tier.COMMON);
        artifacts.startLevel();
        artifacts.startLevel();
        assertThat(game.heard()).containsExactly("on chart", "off chart", "on keel");
    }

    @Test
    void itComesOnlyInTheTiersFromItsLowestToItsHighest() {
        assertThat(tiersOf("banner")).extracting(ArtifactInfo::tier).containsExactly(Tier.RARE, Tier.LEGENDARY);
        assertThat(artifacts.take(actor, t("banner"), Tier.COMMON).why())
                .isEqualTo("The artifact t:banner has no Common tier. It comes as Rare or Legendary.");
    }

    @Test
    void nameDescriptionIconAndStrengthMayDifferByTier() {
        assertThat(tiersOf("keel"))
                .extracting(
                        ArtifactInfo::name,
                        ArtifactInfo::description,
                        info -> info.icon().orElseThrow(),
                        ArtifactInfo::strength)
                .containsExactly(
                        tuple("keel (Common)", "Usual.", "plain", 1.0),
                        tuple("keel (Rare)", "Rarer.", "gilt", 2.0),
                        tuple("Dragon keel (Legendary)", "Usual.", "plain", 7.0));
    }

    @Test
    void severalStackAndTheOldestIsDiscardedFirst() {
        artifacts.startLevel();
        take("keel", Tier.LEGENDARY);
        take("keel", Tier.RARE);
        assertThat(List.of(actor.get(Sub.SPEED), game.spawn(TestGame.SCOUT).get(Sub.SPEED)))
                .containsExactly(19.0, 10.0);
        artifacts.discard(actor, t("keel"));
        assertThat(actor.get(Sub.SPEED)).isEqualTo(12);
        assertThat(artifacts.discard(actor, t("gust")).why()).endsWith("holds no artifact t:gust.");
    }

    @Test
    void aBoostReachesItsKindsAlsoThoseThatAppearLaterOrArePasted() {
        Entity early = game.spawn(TestGame.HAULER);
        artifacts.startLevel();
        take("banner", Tier.RARE);
        Entity pasted =
                game.platform.paste(game.platform.copy(List.of(early))).roots().get(0);
        List<Entity> all = List.of(early, game.spawn(TestGame.HAULER), pasted, actor);
        assertThat(all).extracting(entity -> entity.get(Sub.SPEED)).containsExactly(12.0, 12.0, 12.0, 10.0);
        game.saveAndLoad();
        assertThat(all).extracting(entity -> game.again(entity).get(Sub.SPEED)).containsExactly(12.0, 12.0, 12.0, 10.0);
        game.again(actor).remove();
        assertThat(List.of(game.again(early), game.spawn(TestGame.HAULER)))
                .extracting(entity -> entity.get(Sub.SPEED))
                .containsOnly(10.0);
    }

    @Test
    void aBoostMayReachAllButSomeKindsAndSparesTheKitsOwnEntities() {
        artifacts.startLevel();
        take("tide", Tier.LEGENDARY);
        assertThat(List.of(
                        actor,
                        game.spawn(TestGame.THING),
                        game.spawn(TestGame.HAULER),
                        actor.children().get(0)))
                .extracting(entity -> entity.get(Sub.SPEED))
                .containsExactly(13.0, 13.0, 10.0, 10.0);
    }

    @Test
    void anOfferHasDifferentArtifactsThatAreNotHeld() {
        take("keel", Tier.RARE);
        assertThat(artifacts.offer(actor, 3)).hasSize(3);
        assertThat(artifacts.offer(actor, 0)).isEmpty();
        assertThat(artifacts.offer(actor, 99))
                .extracting(info -> info.id().name())
                .containsExactlyInAnyOrder("gust", "chart", "banner", "tide");
    }

    @Test
    void commonRareAndLegendaryWeighSixThreeAndOne() {
        // The weights of all tiers of all five add up to 30.
        Map<ArtifactInfo, Long> drawn = Stream.generate(
                        () -> artifacts.offer(actor, 1).get(0))
                .limit(6000)
                .collect(Collectors.groupingBy(info -> info, Collectors.counting()));
        Map<Tier, Long> expected = Map.of(Tier.COMMON, 1200L, Tier.RARE, 600L, Tier.LEGENDARY, 200L);
        assertThat(drawn)
                .hasSize(9)
                .allSatisfy((info, times) -> assertThat(times)
                        .isCloseTo(
                                expected.get(info.tier()),
                                within(4
                                        * (long) Math.sqrt(
                                                expected.get(info.tier()).doubleValue()))));
    }

    @Test
    void theSameWorldMakesTheSameOffers() {
        Data before = game.platform.save();
        List<ArtifactInfo> first = artifacts.offer(actor, 5);
        assertThat(artifacts.offer(actor, 5)).isNotEqualTo(first);
        game.load(before);
        assertThat(artifacts.offer(game.again(actor), 5)).isEqualTo(first);
    }

    private void take(String name, Tier tier) {
        assertThat(artifacts.take(actor, t(name), tier)).isEqualTo(Result.DONE);
    }

    private List<ArtifactInfo> tiersOf(String name) {
        return artifacts.all().stream()
                .filter(info -> info.id().equals(t(name)))
                .toList();
    }

    /** On the map, in a level, on the map again, and in the next level. */
    private List<Double> speedsOverTwoLevels() {
        List<Double> speeds = new ArrayList<>();
        for (int level = 0; level < 2; level++) {
            speeds.add(actor.get(Sub.SPEED));
            artifacts.startLevel();
            speeds.add(actor.get(Sub.SPEED));
            artifacts.endLevel();
        }
        return speeds;
    }
}
