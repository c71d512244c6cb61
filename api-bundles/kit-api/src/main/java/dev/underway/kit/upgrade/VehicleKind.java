package dev.underway.kit.upgrade;

import dev.underway.api.Id;
import dev.underway.api.entity.Gauge;
import dev.underway.kit.arm.Side;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The slots of every entity of one kind, and what they take. Immutable: each setter returns a changed copy. */
public final class VehicleKind {
    private final Id id;
    private final List<String> slots;
    private final boolean arms;
    private final Set<UpgradeType> accepts;
    private final Optional<Gauge> energy;

    private VehicleKind(Id id, List<String> slots, boolean arms, Set<UpgradeType> accepts, Optional<Gauge> energy) {
        this.id = id;
        this.slots = slots;
        this.arms = arms;
        this.accepts = accepts;
        this.energy = energy;
    }

    /** A kind with upgrade slots of these names, which take every type of upgrade. Saves refer to the names. */
    public static VehicleKind of(Id entityKind, String... slots) {
        Set<String> taken = new HashSet<>(List.of(Side.LEFT.slot(), Side.RIGHT.slot()));
        for (String slot : slots) {
            if (slot.isBlank() || !taken.add(slot)) {
                throw new IllegalArgumentException("The vehicle kind " + entityKind + " cannot have a slot named '"
                        + slot + "'. Give each slot a name of its own, and use arms(true) for the arm slots.");
            }
        }
        return new VehicleKind(entityKind, List.of(slots), false, Set.of(UpgradeType.values()), Optional.empty());
    }

    public Id id() {
        return id;
    }

    /** The names of the upgrade slots. */
    public List<String> slots() {
        return slots;
    }

    /** Whether it has a left and a right arm slot. The default is false. */
    public VehicleKind arms(boolean value) {
        return new VehicleKind(id, slots, value, accepts, energy);
    }

    public boolean arms() {
        return arms;
    }

    /** Has the upgrade slots take only these types. */
    public VehicleKind accepts(UpgradeType type, UpgradeType... more) {
        return new VehicleKind(id, slots, arms, Set.copyOf(EnumSet.of(type, more)), energy);
    }

    public Set<UpgradeType> accepts() {
        return accepts;
    }

    /** The gauge of the vehicle that pays energy costs. With none, every use is free. */
    public VehicleKind energy(Gauge gauge) {
        return new VehicleKind(id, slots, arms, accepts, Optional.of(gauge));
    }

    public Optional<Gauge> energy() {
        return energy;
    }
}
