package dev.underway.upgrades;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.Use;
import java.util.function.BiFunction;

/** Turns a press into one down, a held on each later tick, and one up. */
final class ArmControl extends Control {
    private final BiFunction<Upgrade, KitMount, Aim> aiming;

    /** This version has had a down, and is owed its up. */
    private boolean down;

    private Cause arrival = Cause.PLAY;

    ArmControl(Part part, Design design) {
        super(part, design);
        aiming = (arm, hand) ->
                ((Arm) arm).tick((Hand) hand, part.slot().vehicle().aim());
    }

    @Override
    Result press() {
        if (!ready()) {
            return notReady();
        }
        progress.press();
        return down(Cause.PLAY);
    }

    @Override
    void tick() {
        Aim wanted = part.slot().vehicle().aim();
        Aim aim = mount.call(aiming, Cause.PLAY, wanted);
        progress.aim = aim.equals(wanted) ? null : aim;
        // A press that this version took over begins with a down. If the arm refuses that, the tick is an ordinary
        // one, so that an arm can carry on as if it had never been swapped.
        if (holding() && !down && down(arrival).done()) {
            return;
        }
        if (holding()) {
            use((arm, hand) -> ((Arm) arm).held((Hand) hand), Cause.PLAY);
        }
    }

    @Override
    Result release(double charge) {
        if (!down && ready()) {
            down(arrival);
        }
        if (!down) {
            return Result.DONE;
        }
        down = false;
        return useForFree((arm, hand) -> ((Arm) arm).up((Hand) hand), Cause.PLAY);
    }

    @Override
    Result alternate() {
        return ready() ? use((arm, hand) -> ((Arm) arm).alternate((Hand) hand), Cause.PLAY) : notReady();
    }

    @Override
    void resume(Cause cause) {
        arrival = cause;
    }

    /** The answer is dropped: the player has not let go, so no cooldown is due. */
    @Override
    void interrupt(Cause cause) {
        if (down) {
            down = false;
            mount.call((arm, hand) -> ((Arm) arm).up((Hand) hand), cause, Use.REFUSED);
        }
    }

    void pilotLeft() {
        if (open()) {
            mount.run((arm, hand) -> ((Arm) arm).pilotLeft((Hand) hand), Cause.PLAY);
        }
    }

    Entity target(Entity lookedAt) {
        return mount.call((arm, hand) -> ((Arm) arm).target((Hand) hand, lookedAt), Cause.PLAY, lookedAt);
    }

    private boolean holding() {
        return open() && progress.held && progress.age() > progress.pressedAt && ready();
    }

    private Result down(Cause cause) {
        down = true;
        return use((arm, hand) -> ((Arm) arm).down((Hand) hand), cause);
    }
}
