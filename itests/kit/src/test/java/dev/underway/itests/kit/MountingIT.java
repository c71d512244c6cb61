package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.mods.Change;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.UpgradeType;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.kit.upgrade.VehicleKind;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What goes in which slot, and what an upgrade is told as it comes and goes. */
class MountingIT extends KitTest {
    private static final Id FIN = Id.of("yard:fin");
    private static final Id BALLAST = Id.of("yard:ballast");
    private static final Id HORN = Id.of("yard:horn");
    private static final Id CLAW = Id.of("yard:claw");

    private Vehicle scout;
    private Vehicle hauler;

    MountingIT() {
        super(Feature.UPGRADES);
    }

    private static Path yard(int version, String finSpec) {
        return Source.mod(
                "yard",
                version,
                Source.part("Fin", "Upgrade", finSpec, """
                        public void added(Mount mount) {
                            mount.modify(stats -> stats.plus(SPEED, 2).plus(BATTERY, 50));
                            tell("added", mount);
                        }
                        public void removed(Mount mount) { tell("removed", mount); }
                        void tell(String what, Mount mount) {
                            say(what, mount.vehicle().kind().name(), mount.slot().name(), mount.count(), mount.cause());
                        }"""),
                Source.part("Ballast", "Upgrade", ".fits(\"game:hauler\")", ""),
                Source.part("Keel", "Upgrade", ".skips(\"game:hauler\")", ""),
                Source.part("Horn", "SelectableUpgrade", "", "public Use used(Mount mount) { return Use.DONE; }"),
                Source.part("Claw", "Arm", "", ""));
    }

    @BeforeEach
    void launch() {
        game.install(yard(1, ""));
        scout = game.upgrades().vehicle(game.spawn(TestGame.SCOUT));
        hauler = game.upgrades().vehicle(game.spawn(TestGame.HAULER));
    }

    @Test
    void addedAndRemovedHooksGetTheVehicleTheSlotAndTheNumberInstalled() {
        scout.slot("c").mount(FIN);
        scout.mount(FIN);
        hauler.mount(FIN);
        assertThat(scout.count(FIN)).isEqualTo(2);
        scout.slot("c").unmount();

        assertThat(game.heard())
                .containsExactly(
                        "added scout c 1 PLAY",
                        "added scout a 2 PLAY",
                        "added hauler a 1 PLAY",
                        "removed scout c 1 PLAY");
    }

    @Test
    void upgradesStackAndLeaveTheStatsExactlyAsTheyWere() {
        scout.mount(FIN);
        scout.mount(FIN);
        assertThat(scout.entity().get(Sub.SPEED)).isEqualTo(14);

        scout.slots().forEach(Slot::unmount);

        assertThat(scout.entity().stats().value()).isEqualTo(Stats.NONE);
        assertThat(scout.entity().children()).isEmpty();
    }

    @Test
    void hooksCanTellASwapAndALoadFromARealAddOrRemoval() {
        scout.mount(FIN);
        game.install(yard(2, ""));
        game.saveAndLoad();
        game.again(scout.entity()).remove();

        assertThat(game.heardWithVersions())
                .containsExactly(
                        "v1 added scout a 1 PLAY",
                        "v1 removed scout a 1 SWAP",
                        "v2 added scout a 1 SWAP",
                        "v2 removed scout a 0 LOAD",
                        "v2 added scout a 1 LOAD",
                        "v2 removed scout a 0 PLAY");
    }

    @Test
    void energyInAnUpgradesExtraCapacitySurvivesASwap() {
        scout.mount(FIN);
        scout.entity().set(Sub.ENERGY, 140);

        game.install(yard(2, ""));

        assertThat(scout.entity().get(Sub.ENERGY)).isEqualTo(140);
    }

    @Test
    void anUpgradeThatListsVehicleKindsFitsOnlyThose() {
        assertThat(hauler.mount(BALLAST).done()).isTrue();
        assertThat(scout.mount(BALLAST))
                .isEqualTo(Result.refused("Ballast does not fit a game:scout. It fits only: game:hauler."));
    }

    @Test
    void anUpgradeThatSkipsAVehicleKindFitsAllOthers() {
        assertThat(scout.mount(Id.of("yard:keel")).done()).isTrue();
        assertThat(hauler.mount(Id.of("yard:keel"))).isEqualTo(Result.refused("Keel does not fit a game:hauler."));
    }

    @Test
    void aVehicleKindMayAcceptOnlySomeKindsOfUpgrade() {
        assertThat(scout.mount(HORN).done()).isTrue();
        assertThat(hauler.mount(HORN).why())
                .isEqualTo("Horn is selectable, and a game:hauler takes only passive upgrades.");
    }

    @Test
    void armsGoInArmSlotsAndNothingElseDoes() {
        assertThat(scout.slot("a").mount(CLAW).why()).isEqualTo("Claw is an arm, and needs an arm slot.");
        assertThat(scout.arm(Side.LEFT).mount(HORN).why()).isEqualTo("Horn is not an arm.");
        assertThat(hauler.mount(CLAW).why()).isEqualTo("This game:hauler has no free arm slot.");

        assertThat(scout.mount(CLAW).done()).isTrue();
        assertThat(scout.arm(Side.LEFT).info().orElseThrow().type()).isEqualTo(UpgradeType.SELECTABLE);
    }

    @Test
    void aTakenSlotAnUnknownIdAndAnEmptySlotAreRefusedInWords() {
        assertThat(hauler.slot("a").unmount().why()).isEqualTo("The slot is empty.");
        assertThat(hauler.slot("a").check(FIN).done()).isTrue();
        assertThat(hauler.mount(Id.of("yard:fim")).why()).contains("No running mod", "yard:fim");
        assertThat(hauler.entity().children()).isEmpty();
        hauler.mount(FIN);

        assertThat(hauler.slot("a").mount(BALLAST).why()).isEqualTo("The slot a holds yard:fin. Take that out first.");
        assertThat(hauler.mount(BALLAST).why()).isEqualTo("This game:hauler has no free upgrade slot.");
    }

    @Test
    void replacingKeepsTheOldPartIfTheNewOneDoesNotFit() {
        Slot slot = hauler.slot("a");
        slot.mount(FIN);
        Entity fin = slot.part().orElseThrow();

        assertThat(slot.replace(HORN).why()).contains("takes only passive");
        assertThat(slot.part()).contains(fin);
        assertThat(slot.replace(BALLAST).done()).isTrue();
        assertThat(slot.upgrade()).contains(BALLAST);
        assertThat(fin.alive()).isFalse();
    }

    @Test
    void aGamesMistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hauler.arm(Side.LEFT))
                .withMessageContaining("[a]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> game.upgrades().vehicle(game.spawn(TestGame.THING)))
                .withMessageContaining("game:thing is not a vehicle");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VehicleKind.of(TestGame.THING, "a", "a"))
                .withMessageContaining("'a'");
    }

    @Test
    void aPartThatItsNewVersionNoLongerFitsIsKeptAsAPlaceholder() {
        scout.mount(FIN);

        game.install(yard(2, ".skips(\"game:scout\")"));
        assertThat(scout.slot("a").placeholder()).isTrue();
        assertThat(scout.slot("a").press().why()).isEqualTo("yard:fin cannot act. Fin does not fit a game:scout.");

        game.change(Change.rollback("yard"));
        assertThat(scout.entity().get(Sub.SPEED)).isEqualTo(12);
    }

    @Test
    void aPartWhoseSlotTheGameTakesAwayIsKeptUntilTheSlotReturns() {
        scout.slot("c").mount(FIN);

        game.upgrades().declare(VehicleKind.of(TestGame.SCOUT, "a"));
        assertThat(scout.slots()).extracting(Slot::name).containsExactly("a", "c");
        assertThat(scout.slot("c").placeholder()).isTrue();
        assertThat(scout.entity().get(Sub.SPEED)).isEqualTo(10);

        game.upgrades().declare(VehicleKind.of(TestGame.SCOUT, "c"));
        assertThat(scout.entity().get(Sub.SPEED)).isEqualTo(12);
    }

    @Test
    void aSaveMayBeLoadedBeforeItsVehicleKindIsDeclared() {
        VehicleKind raft = VehicleKind.of(TestGame.THING, "deck");
        game.upgrades().declare(raft);
        Entity entity = game.spawn(TestGame.THING);
        game.upgrades().vehicle(entity).mount(FIN);

        try (TestGame later = another("later")) {
            later.install(yard(1, ""));
            later.load(game.platform.save());
            later.saveAndLoad();
            later.upgrades().declare(raft);

            assertThat(later.again(entity).get(Sub.SPEED)).isEqualTo(12);
        }
    }

    @Test
    void aPlaceholderCanBeTakenOut() {
        hauler.mount(FIN);
        game.remove("yard");

        assertThat(hauler.slot("a").unmount().done()).isTrue();

        game.install(yard(1, ""));
        assertThat(hauler.slot("a").upgrade()).isEmpty();
        assertThat(hauler.entity().get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void removingAPartsEntityTakesItOut() {
        hauler.mount(FIN);

        hauler.slot("a").part().orElseThrow().remove();

        assertThat(game.heard()).endsWith("removed hauler a 0 PLAY");
        assertThat(hauler.slot("a").upgrade()).isEmpty();
    }

    @Test
    void anUpgradeMayTakeItselfOutAsItIsAddedAndMountAnotherAsItIsRemoved() {
        game.inside("added hauler a 1 PLAY", () -> hauler.slot("a").unmount());
        game.inside("removed hauler a 0 PLAY", () -> hauler.mount(BALLAST));

        hauler.mount(FIN);

        assertThat(hauler.slot("a").upgrade()).contains(BALLAST);
        assertThat(hauler.entity().get(Sub.SPEED)).isEqualTo(10);
        assertThat(hauler.entity().children()).hasSize(1);
    }

    @Test
    void nothingCanBeMountedOnAVehicleThatIsBeingRemoved() {
        hauler.mount(FIN);
        game.inside(
                "removed hauler a 0 PLAY",
                () -> assertThat(hauler.mount(FIN).why()).contains("no longer"));

        hauler.entity().remove();

        assertThat(game.platform.entities().all()).containsExactly(scout.entity());
    }

    @Test
    void whatAModMountsAsItStartsGetsARealAdd() {
        game.install(Source.mod("gift", 1, Source.part("Bell", "Upgrade", "", """
                @Reference Upgrades upgrades;
                @Reference Entities entities;
                @Activate void activate() {
                    mod.onStart(() -> upgrades.vehicle(entities.all().get(0)).mount(Id.of("gift:bell")));
                }
                public void added(Mount mount) { say("added", mount.cause()); }""")));

        assertThat(game.heard()).containsExactly("added PLAY");
    }
}
