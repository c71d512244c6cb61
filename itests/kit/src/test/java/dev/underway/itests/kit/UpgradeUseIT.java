package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Vehicle;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The four kinds of upgrade under the pilot's hands. */
class UpgradeUseIT extends KitTest {
    private static final String COSTS = ".energy(10).cooldown(Ticks.of(5))";

    private Entity sub;

    UpgradeUseIT() {
        super(Feature.UPGRADES);
    }

    private static Path yard(int version) {
        return Source.mod(
                "yard",
                version,
                Source.part("Fin", "Upgrade", "", ""),
                Source.part("Ping", "SelectableUpgrade", COSTS, """
                        public Use used(Mount mount) {
                            say("ping");
                            return mount.vehicle().tags().contains("docked") ? Use.refused("Not in dock.") : Use.DONE;
                        }"""),
                Source.part("Boost", "ChargeableUpgrade", COSTS + ".chargeTime(Ticks.of(8))", """
                        public Use released(Mount mount, double charge) { say("boost", charge); return Use.DONE; }"""),
                Source.part("Shield", "ToggleableUpgrade", COSTS + ".interval(Ticks.of(3))", """
                        public void switchedOn(Mount on) {
                            on.modify(stats -> stats.times(SPEED, 0.5));
                            say("on", on.cause());
                        }
                        public void repeat(Mount on) { say("repeat", mod.now()); }
                        public void switchedOff(Mount on) { say("off", on.cause()); }"""),
                Source.part("Fuse", "Upgrade", "", """
                        public void added(Mount mount) {
                            Timer timer = mount.timer("fuse", () -> say("bang", mod.now()));
                            if (mount.cause() == Cause.PLAY) timer.start(Ticks.of(10));
                        }"""));
    }

    @BeforeEach
    void launch() {
        game.install(yard(1));
        sub = game.spawn(TestGame.SCOUT);
    }

    @Test
    void aPassiveUpgradeHasNoButton() {
        assertThat(mount("fin").press().why()).isEqualTo("Fin is passive, and has no button.");
    }

    @Test
    void aSelectableActsOncePerPressAndPaysItsEnergy() {
        Slot ping = mount("ping");

        assertThat(ping.press().done()).isTrue();
        game.play(20);
        ping.press();
        ping.release();

        assertThat(game.heard()).containsExactly("ping");
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(90);
    }

    @Test
    void aCooldownIgnoresPressesUntilItsLastTickHasPassed() {
        Slot ping = mount("ping");
        tap(ping);

        game.play(4);
        assertThat(ping.cooldown()).isEqualTo(1);
        assertThat(tap(ping).why()).isEqualTo("Ping is cooling down.");
        game.play(1);

        assertThat(tap(ping).done()).isTrue();
        assertThat(game.heard()).containsExactly("ping", "ping");
    }

    @Test
    void withoutTheEnergyNothingIsUsed() {
        sub.set(Sub.ENERGY, 9);

        assertThat(tap(mount("ping")).why()).isEqualTo("Ping needs more energy.");
        assertThat(tap(mount("boost")).why()).isEqualTo("Boost needs more energy.");
        assertThat(tap(mount("shield")).why()).isEqualTo("Shield needs more energy.");
        assertThat(game.heard()).isEmpty();
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(9);
    }

    @Test
    void aUseThatIsRefusedOrThrowsCostsNothing() {
        Slot ping = mount("ping");
        sub.tag("docked");
        assertThat(tap(ping)).isEqualTo(Result.refused("Not in dock."));
        sub.untag("docked");
        game.failWhen(said -> true);
        assertThat(tap(ping).why()).contains("failed");

        assertThat(ping.cooldown()).isZero();
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(100);
    }

    @Test
    void aChargeableBuildsChargeWhileHeldAndActsOnRelease() {
        Slot boost = mount("boost");
        game.play(3);
        boost.press();
        game.play(2);
        assertThat(boost.charge()).isEqualTo(0.25);
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(100);
        game.play(2);

        boost.release();

        assertThat(game.heard()).containsExactly("boost 0.5");
        assertThat(boost.charge()).isZero();
        assertThat(boost.cooldown()).isEqualTo(5);
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(90);
    }

    @Test
    void chargeStopsAtItsMaximum() {
        Slot boost = mount("boost");
        boost.press();
        game.play(100);
        boost.release();

        assertThat(game.heard()).containsExactly("boost 1.0");
    }

    @Test
    void chargeIsLostWhenTheEnergyHasGoneByTheReleaseOrThePilotLeaves() {
        Slot boost = mount("boost");
        boost.press();
        game.play(4);
        boost.vehicle().pilotLeft();
        assertThat(boost.charge()).isZero();
        boost.press();
        sub.set(Sub.ENERGY, 0);

        assertThat(boost.release().why()).isEqualTo("Boost needs more energy.");
        assertThat(game.heard()).isEmpty();
    }

    @Test
    void aToggleRepeatsAtItsIntervalUntilItIsSwitchedOff() {
        Slot shield = mount("shield");
        tap(shield);
        game.play(7);
        assertThat(shield.on()).isTrue();
        assertThat(sub.get(Sub.SPEED)).isEqualTo(5);

        tap(shield);
        assertThat(tap(shield).why()).isEqualTo("Shield is cooling down.");
        game.play(10);

        assertThat(game.heard()).containsExactly("on PLAY", "repeat 0", "repeat 3", "repeat 6", "off PLAY");
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(70);
        assertThat(sub.get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void aToggleSwitchesOffWhenTheEnergyRunsOut() {
        sub.set(Sub.ENERGY, 25);
        Slot shield = mount("shield");
        tap(shield);

        game.play(20);

        assertThat(game.heard()).containsExactly("on PLAY", "repeat 0", "repeat 3", "off PLAY");
        assertThat(shield.on()).isFalse();
    }

    @Test
    void aToggleThatIsTakenOutIsSwitchedOffFirst() {
        Slot shield = mount("shield");
        tap(shield);
        game.inside("repeat 3", shield::unmount);

        game.play(10);

        assertThat(game.heard()).containsExactly("on PLAY", "repeat 0", "repeat 3", "off PLAY");
        assertThat(sub.get(Sub.SPEED)).isEqualTo(10);
    }

    @Test
    void aToggleStaysOnAcrossASwapAndKeepsItsBeat() {
        tap(mount("shield"));
        game.play(2);
        game.heard();

        game.install(yard(2));
        game.play(1);

        assertThat(game.heardWithVersions()).containsExactly("v1 off SWAP", "v2 on SWAP", "v2 repeat 3");
    }

    @Test
    void chargeAndCooldownSurviveASwapASaveAndTheModsAbsence() {
        mount("boost").press();
        tap(mount("ping"));
        game.play(2);

        game.install(yard(2));
        game.play(1);
        game.remove("yard");
        game.play(50);
        game.saveAndLoad();
        game.install(yard(1));
        game.play(1);

        Vehicle vehicle = game.upgrades().vehicle(game.again(sub));
        assertThat(vehicle.slot("b").cooldown()).isEqualTo(1);
        vehicle.slot("a").release();
        assertThat(game.heard()).containsExactly("ping", "boost 0.5");
    }

    @Test
    void aTimerOnAMountRunsOnAcrossASwapAndASave() {
        mount("fuse");
        game.play(3);
        game.install(yard(2));
        game.play(3);
        game.saveAndLoad();

        game.play(30);

        assertThat(game.heardWithVersions()).containsExactly("v2 bang 10");
    }

    @Test
    void aButtonThatIsLetGoWhileTheModIsAwayDoesNotStick() {
        Slot boost = mount("boost");
        boost.press();
        game.remove("yard");

        assertThat(boost.release().why()).contains("cannot act", "No running mod");

        game.install(yard(1));
        assertThat(boost.held()).isFalse();
        assertThat(game.heard()).isEmpty();
    }

    private Slot mount(String name) {
        Vehicle vehicle = game.upgrades().vehicle(sub);
        Slot slot = vehicle.slots().stream()
                .filter(each -> each.upgrade().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(slot.mount(Id.of("yard:" + name))).isEqualTo(Result.DONE);
        return slot;
    }

    private static Result tap(Slot slot) {
        Result result = slot.press();
        slot.release();
        return result;
    }
}
