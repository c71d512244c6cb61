package dev.underway.upgrades;

import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.ChargeableUpgrade;

/** Charges from a press, and acts on its release. */
final class ChargeControl extends Control {
    ChargeControl(Part part, Design design) {
        super(part, design);
    }

    @Override
    Result press() {
        if (!ready()) {
            return notReady();
        }
        progress.press();
        return Result.DONE;
    }

    @Override
    Result release(double charge) {
        return ready()
                ? use((upgrade, handle) -> ((ChargeableUpgrade) upgrade).released(handle, charge), Cause.PLAY)
                : notReady();
    }
}
