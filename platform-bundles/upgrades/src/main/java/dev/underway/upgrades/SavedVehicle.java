package dev.underway.upgrades;

import dev.underway.api.entity.Entity;
import dev.underway.kit.arm.Aim;
import java.util.List;
import java.util.Optional;

/** A vehicle as a save holds it. */
record SavedVehicle(Aim aim, Optional<Entity> look, List<SavedPart> parts) {
    static final SavedVehicle EMPTY = new SavedVehicle(Aim.AHEAD, Optional.empty(), List.of());
}
