package dev.underway.upgrades;

import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.kit.arm.Hand;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Upgrade;

/** The mount of an arm. */
final class KitHand extends KitMount implements Hand {
    KitHand(Part part, Extension<? extends Upgrade> extension, Scope.Child scope) {
        super(part, extension, scope);
    }

    @Override
    public Side side() {
        return slot().side().orElseThrow();
    }
}
