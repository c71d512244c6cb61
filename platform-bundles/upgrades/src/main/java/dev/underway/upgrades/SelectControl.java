package dev.underway.upgrades;

import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.SelectableUpgrade;

/** Acts on a press. */
final class SelectControl extends Control {
    SelectControl(Part part, Design design) {
        super(part, design);
    }

    @Override
    Result press() {
        if (!ready()) {
            return notReady();
        }
        progress.press();
        return use((upgrade, handle) -> ((SelectableUpgrade) upgrade).used(handle), Cause.PLAY);
    }
}
