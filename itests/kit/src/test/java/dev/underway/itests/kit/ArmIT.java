package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Vehicle;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Presses, aim, targets and models of arms. A tag on the vehicle tells the arm how to answer a hook. */
class ArmIT extends KitTest {
    private static final Id CLAW = Id.of("yard:claw");

    private Entity sub;
    private Vehicle vehicle;
    private Slot left;

    ArmIT() {
        super(Feature.UPGRADES);
    }

    private static Path yard(int version) {
        return Source.mod("yard", version, Source.part("Claw", "Arm", ".energy(1)", """
                public record Grabs(int count) {}
                EntityState<Grabs> grabs;
                @Activate void activate() { grabs = mod.entityState(StateSpec.of("grabs", new Grabs(0))); }
                public Use down(Hand hand) { return answer("down", hand); }
                public Use held(Hand hand) { return answer("held", hand); }
                public Use up(Hand hand) { return answer("up", hand); }
                public Use alternate(Hand hand) {
                    say("grab", hand.side(), grabs.update(hand.part(), old -> new Grabs(old.count() + 1)).count());
                    return Use.cooldown(Ticks.of(2));
                }
                public void removed(Mount mount) { say("removed"); }
                public void pilotLeft(Hand hand) { say("left", hand.side()); }
                public Aim tick(Hand hand, Aim aim) { return aim.y() > 1 ? Aim.of(aim.x(), 1) : aim; }
                public Entity target(Hand hand, Entity lookedAt) { return lookedAt.parent().orElse(lookedAt); }
                Use answer(String hook, Hand hand) {
                    if (hand.cause() == Cause.PLAY) say(hook); else say(hook, hand.cause());
                    Set<String> tags = hand.vehicle().tags();
                    if (tags.contains("refuse " + hook)) return Use.refused("No " + hook + ".");
                    return tags.contains("cool " + hook) ? Use.cooldown(Ticks.of(3)) : Use.DONE;
                }"""));
    }

    @BeforeEach
    void launch() {
        game.install(yard(1));
        sub = game.spawn(TestGame.SCOUT);
        vehicle = game.upgrades().vehicle(sub);
        left = vehicle.arm(Side.LEFT);
        left.mount(CLAW);
    }

    @Test
    void aPressGivesOneDownAHeldOnEachLaterTickAndOneUp() {
        left.press();
        left.press();
        game.play(3);
        left.release();
        left.release();
        game.play(3);

        assertThat(game.heard()).containsExactly("down", "held", "held", "held", "up");
        assertThat(sub.get(Sub.ENERGY)).as("all but the up is paid for").isEqualTo(96);
    }

    @Test
    void aPressMadeEarlyInATickGetsNoHeldInThatTick() {
        game.install(Source.mod(
                "autopilot",
                1,
                Source.component("Pilot", "Runnable", """
                public void run() {}
                @Activate void activate() { mod.after(Ticks.of(1), () -> say("early")); }""").replace("@Component", "@Component(immediate = true)")));
        game.inside("early", left::press);

        game.play(2);

        assertThat(game.heard()).containsExactly("early", "down", "held");
    }

    @Test
    void eachHookMayRefuseAndThenCostsNothing() {
        List.of("refuse down", "refuse held", "refuse up").forEach(sub::tag);

        assertThat(left.press().why()).isEqualTo("No down.");
        game.play(1);
        assertThat(left.release().why()).isEqualTo("No up.");

        assertThat(game.heard()).containsExactly("down", "held", "up");
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(100);
    }

    @Test
    void aCooldownFromTheDownSkipsHeldsAndPressesButNotTheUp() {
        sub.tag("cool down");

        left.press();
        game.play(2);
        left.release();
        assertThat(left.press().why()).isEqualTo("Claw is cooling down.");
        assertThat(left.alternate().why()).isEqualTo("Claw is cooling down.");
        game.play(5);
        left.release();

        assertThat(game.heard()).containsExactly("down", "up");
    }

    @Test
    void aCooldownFromAHeldSpacesTheHelds() {
        sub.tag("cool held");
        left.press();

        game.play(7);

        assertThat(game.heard()).containsExactly("down", "held", "held", "held");
    }

    @Test
    void aCooldownFromTheUpDelaysTheNextPress() {
        sub.tag("cool up");
        left.press();
        left.release();

        assertThat(left.press().done()).isFalse();
        game.play(3);
        assertThat(left.press().done()).isTrue();
    }

    @Test
    void heldsPauseWithoutEnergyAndTheUpStillComes() {
        sub.set(Sub.ENERGY, 2);
        left.press();
        game.play(5);
        left.release();

        assertThat(game.heard()).containsExactly("down", "held", "up");
    }

    @Test
    void eachSideHasItsOwnAlternateUseCooldownAndState() {
        Slot right = vehicle.arm(Side.RIGHT);
        right.mount(CLAW);

        left.alternate();
        assertThat(List.of(left.cooldown(), right.cooldown())).containsExactly(2L, 0L);
        game.play(2);
        game.install(yard(2));
        left.alternate();
        right.alternate();

        assertThat(game.heard()).containsExactly("grab LEFT 1", "removed", "removed", "grab LEFT 2", "grab RIGHT 1");
    }

    @Test
    void theTickHookMayChangeTheAimOfItsOwnSide() {
        vehicle.aim(Aim.of(3, 5));
        game.play(1);
        assertThat(left.aim()).isEqualTo(Aim.of(3, 1));
        assertThat(vehicle.arm(Side.RIGHT).aim()).isEqualTo(Aim.of(3, 5));

        vehicle.aim(Aim.of(3, 0));
        game.play(1);
        vehicle.aim(Aim.of(4, 0));
        assertThat(left.aim())
                .as("an aim that the arm leaves alone does not lag")
                .isEqualTo(Aim.of(4, 0));
    }

    @Test
    void whenThePilotLeavesAHeldArmGetsItsUpAndEveryArmIsTold() {
        vehicle.mount(CLAW);
        left.press();

        vehicle.pilotLeft();
        game.play(3);

        assertThat(game.heard()).containsExactly("down", "up", "left LEFT", "left RIGHT");
    }

    @Test
    void theArmSaysWhichEntityTheLookTargetStandsFor() {
        Entity vein = game.spawn(TestGame.THING);
        Entity lump = game.platform.entities().adopt(TestGame.THING, null, vein);
        assertThat(left.target()).isEmpty();

        vehicle.look(lump);
        assertThat(left.target()).contains(vein);
        assertThat(vehicle.arm(Side.RIGHT).target()).contains(lump);

        lump.remove();
        assertThat(left.target()).isEmpty();
    }

    @Test
    void swappedWhileHeldTheOldArmGetsItsUpAndTheNewOneADownOnTheNextTick() {
        left.press();
        game.play(1);

        game.install(yard(2));
        assertThat(game.heardWithVersions()).containsExactly("v1 down", "v1 held", "v1 up SWAP", "v1 removed");
        game.play(2);
        left.release();

        assertThat(game.heardWithVersions()).containsExactly("v2 down SWAP", "v2 held", "v2 up");
    }

    @Test
    void anArmThatRefusesTheDownAfterASwapMissesNoHeld() {
        left.press();
        sub.tag("refuse down");
        game.install(yard(2));
        game.heard();

        game.play(1);

        assertThat(game.heard()).containsExactly("down SWAP", "held");
    }

    @Test
    void aSwapIsNoWayRoundACooldown() {
        sub.tag("cool down");
        left.press();
        game.install(yard(2));
        game.heard();

        game.play(2);
        assertThat(game.heard()).isEmpty();
        game.play(1);
        assertThat(game.heard()).containsExactly("down SWAP");
    }

    @Test
    void aReleaseStraightAfterASwapStillReachesTheNewArm() {
        left.press();
        game.install(yard(2));
        game.heard();

        left.release();

        assertThat(game.heardWithVersions()).containsExactly("v2 down SWAP", "v2 up");
    }

    @Test
    void takenOutWhileHeldTheArmGetsItsUpAndTheNextOneStartsIdle() {
        left.press();

        left.replace(CLAW);
        game.play(2);

        assertThat(game.heard()).containsExactly("down", "up", "removed");
    }

    @Test
    void whenItsModIsRemovedWhileHeldTheArmGetsItsUp() {
        left.press();

        game.remove("yard");

        assertThat(game.heard()).containsExactly("down", "up SWAP", "removed");
    }

    @Test
    void anArmThatTakesItselfOutInItsUpIsRemovedOnce() {
        left.press();
        game.inside("up", left::unmount);

        left.unmount();

        assertThat(game.heard()).containsExactly("down", "up", "removed");
        assertThat(sub.children()).isEmpty();
    }

    @Test
    void theModelLoadsOffTheGameThreadAndTheArmIsUsableOnceItHas() {
        CountDownLatch loading = new CountDownLatch(1);
        CountDownLatch mayFinish = new CountDownLatch(1);
        Path slow = Source.mod("slow", 1, Source.part("Hook", "Arm", "", """
                public Model model() {
                    ((Runnable) System.getProperties().get("arm.model.gate")).run();
                    return Model.of("hook", Thread.currentThread().getName().getBytes());
                }
                public Use down(Hand hand) { return Use.DONE; }"""));
        Slot right = vehicle.arm(Side.RIGHT);
        System.getProperties().put("arm.model.gate", (Runnable) () -> {
            loading.countDown();
            await(mayFinish);
        });
        try {
            CompletableFuture<Outcome> install = game.platform.mods().submit(Change.install(slow));
            await(loading);
            game.play(5);
            assertThat(right.mount(Id.of("slow:hook")).done()).isFalse();
            mayFinish.countDown();
            game.platform.mods().settle();
            assertThat(install.join().done()).isTrue();
        } finally {
            System.getProperties().remove("arm.model.gate");
        }

        right.mount(Id.of("slow:hook"));
        assertThat(right.press().done()).isTrue();
        assertThat(right.model().text())
                .isNotEmpty()
                .isNotEqualTo(Thread.currentThread().getName());
    }

    @Test
    void aModelIsReadFromTheModAndAMissingOneRefusesTheVersion() {
        String hook = Source.part("Hook", "Arm", "", """
                public Model model() throws java.io.IOException { return Model.read(getClass(), "art/hook.txt"); }""");
        game.install(Source.build(Source.jar("art", 1, hook).header("-includeresource", "art/hook.txt;literal=hook")));
        vehicle.mount(Id.of("art:hook"));

        assertThat(game.refusal(Source.mod("art", 2, hook))).contains("art 2.0.0", "art/hook.txt is not in the mod");
        assertThat(vehicle.arm(Side.RIGHT).model().text()).isEqualTo("hook");
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(30, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
