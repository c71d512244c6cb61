package dev.underway.upgrades;

import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.ToggleableUpgrade;
import org.jspecify.annotations.Nullable;

/** Repeats from one press to the next, or until the energy runs out. */
final class ToggleControl extends Control {
    private @Nullable KitMount whileOn;

    ToggleControl(Part part, Design design) {
        super(part, design);
    }

    @Override
    Result press() {
        if (!progress.on && !ready()) {
            return notReady();
        }
        progress.press();
        if (progress.on) {
            switchOff();
        } else {
            progress.on = true;
            progress.repeatAt = progress.age();
            resume(Cause.PLAY);
            tick();
        }
        return Result.DONE;
    }

    @Override
    void resume(Cause cause) {
        if (progress.on && whileOn == null) {
            whileOn = new KitMount(part, design.extension(), mount.child("on"));
            whileOn.run((upgrade, handle) -> ((ToggleableUpgrade) upgrade).switchedOn(handle), cause);
        }
    }

    @Override
    void interrupt(Cause cause) {
        KitMount ending = whileOn;
        whileOn = null;
        if (ending != null) {
            ending.run((upgrade, handle) -> ((ToggleableUpgrade) upgrade).switchedOff(handle), cause);
        }
    }

    @Override
    void tick() {
        KitMount on = whileOn;
        if (on == null || progress.age() < progress.repeatAt) {
            return;
        }
        progress.repeatAt = progress.after(design.spec().interval());
        if (!affordable()) {
            switchOff();
        } else if (on.run((upgrade, handle) -> ((ToggleableUpgrade) upgrade).repeat(handle), Cause.PLAY)) {
            pay();
        }
    }

    private void switchOff() {
        KitMount ending = whileOn;
        progress.on = false;
        progress.coolDown(design.spec().cooldown());
        interrupt(Cause.PLAY);
        if (ending != null) {
            ending.scope().cancel();
        }
    }
}
