package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.arm.Aim;
import java.util.Optional;

/** A mounted part as a save holds it. */
record SavedPart(String slot, Id upgrade, Entity entity, Counters counters) {
    /** See {@link Progress}. */
    record Counters(
            boolean fresh,
            long age,
            long readyAt,
            boolean held,
            long pressedAt,
            long chargeTime,
            boolean on,
            long repeatAt,
            Optional<Aim> aim) {
        static final Counters NEW = new Counters(true, 0, 0, false, 0, 0, false, 0, Optional.empty());
    }
}
