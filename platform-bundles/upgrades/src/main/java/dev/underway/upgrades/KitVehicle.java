package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.kit.upgrade.VehicleKind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vehicle's slots, and what its pilot last reported. */
final class KitVehicle implements Vehicle {
    private final Fleet fleet;
    private final Entity entity;
    private final SortedMap<String, KitSlot> byName = new TreeMap<>();
    private List<Slot> slots = List.of();
    private @Nullable VehicleKind laidOutFor;
    private Aim aim = Aim.AHEAD;
    private @Nullable Entity look;
    private boolean scrapped;

    KitVehicle(Fleet fleet, Entity entity) {
        this.fleet = fleet;
        this.entity = entity;
    }

    @Override
    public Entity entity() {
        return entity;
    }

    @Override
    public List<Slot> slots() {
        VehicleKind kind = kind();
        if (kind != null && kind != laidOutFor) {
            Set<KitSlot> found = new LinkedHashSet<>();
            names(kind).forEach(name -> found.add(named(name)));
            // A slot that the kind has lost is listed for as long as something is in it.
            found.addAll(occupied());
            slots = List.copyOf(found);
            laidOutFor = kind;
        }
        return slots;
    }

    @Override
    public Slot slot(String name) {
        KitSlot slot = slots().isEmpty() ? null : byName.get(name);
        if (slot == null || !slots.contains(slot)) {
            throw new IllegalArgumentException("A " + entity.kind() + " has no slot '" + name + "'. Its slots are "
                    + slots.stream().map(Slot::name).toList() + ".");
        }
        return slot;
    }

    @Override
    public Result mount(Id upgrade) {
        boolean arm = fleet.catalogue()
                .find(upgrade, false)
                .filter(design -> design.info().arm())
                .isPresent();
        Result fit = fit(upgrade, arm);
        if (!fit.done()) {
            return fit;
        }
        for (Slot slot : slots()) {
            if (slot.check(upgrade).done()) {
                return slot.mount(upgrade);
            }
        }
        return Result.refused("This " + entity.kind() + " has no free " + (arm ? "arm" : "upgrade") + " slot.");
    }

    @Override
    public int count(Id upgrade) {
        int count = 0;
        List<Slot> all = slots();
        for (int i = 0; i < all.size(); i++) {
            Optional<Id> mounted = all.get(i).upgrade();
            if (mounted.isPresent() && mounted.get().equals(upgrade)) {
                count++;
            }
        }
        return count;
    }

    @Override
    public void aim(Aim value) {
        aim = Objects.requireNonNull(value, "aim");
    }

    Aim aim() {
        return aim;
    }

    @Override
    public void look(@Nullable Entity target) {
        look = target;
    }

    @Nullable
    Entity look() {
        return look != null && look.alive() ? look : null;
    }

    @Override
    public void pilotLeft() {
        occupied().forEach(KitSlot::pilotLeft);
        look = null;
    }

    Fleet fleet() {
        return fleet;
    }

    @Nullable
    VehicleKind kind() {
        return fleet.kind(entity);
    }

    boolean declares(String slot) {
        VehicleKind kind = kind();
        return kind != null && names(kind).contains(slot);
    }

    /** Whether this vehicle takes the upgrade at all, whatever is in its slots. */
    Result fit(Id upgrade, boolean armSlot) {
        VehicleKind kind = kind();
        if (scrapped || kind == null) {
            return Result.refused("This " + entity.kind() + " is no longer in the world.");
        }
        return fleet.catalogue()
                .find(upgrade, armSlot)
                .map(design -> design.fit(kind, armSlot))
                .orElseGet(() -> Result.refused("No running mod provides an upgrade or an arm " + upgrade + "."));
    }

    void slotEmptied() {
        laidOutFor = null;
    }

    void scrap(Cause cause) {
        scrapped = true;
        occupied().forEach(slot -> slot.takeOut(cause));
    }

    SavedVehicle save() {
        List<SavedPart> parts = occupied().stream().map(KitSlot::save).toList();
        return new SavedVehicle(aim, Optional.ofNullable(look()), parts);
    }

    void restore(SavedVehicle saved) {
        aim = saved.aim();
        look = saved.look().orElse(null);
        saved.parts().stream()
                .filter(part -> part.entity().alive())
                .forEach(part -> named(part.slot()).put(part.upgrade(), part.entity(), part.counters()));
    }

    private KitSlot named(String name) {
        return byName.computeIfAbsent(name, unused -> new KitSlot(this, name));
    }

    private List<KitSlot> occupied() {
        return byName.values().stream()
                .filter(slot -> slot.upgrade().isPresent())
                .toList();
    }

    private static List<String> names(VehicleKind kind) {
        Stream<String> arms = kind.arms() ? Stream.of(Side.values()).map(Side::slot) : Stream.empty();
        return Stream.concat(kind.slots().stream(), arms).toList();
    }
}
