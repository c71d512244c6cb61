package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Model;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.UpgradeInfo;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One slot: what goes in and out of it, and the way to the part that is there. */
final class KitSlot implements Slot {
    private static final Result EMPTY = Result.refused("The slot is empty.");

    private final KitVehicle vehicle;
    private final String name;
    private final Optional<Side> side;
    private Optional<Id> upgrade = Optional.empty();
    private @Nullable Part part;

    KitSlot(KitVehicle vehicle, String name) {
        this.vehicle = vehicle;
        this.name = name;
        side = Stream.of(Side.values()).filter(each -> each.slot().equals(name)).findFirst();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public KitVehicle vehicle() {
        return vehicle;
    }

    @Override
    public Optional<Side> side() {
        return side;
    }

    @Override
    public Result check(Id candidate) {
        Result fit = fit(candidate);
        if (fit.done() && upgrade.isPresent()) {
            return Result.refused("The slot " + name + " holds " + upgrade.get() + ". Take that out first.");
        }
        return fit;
    }

    @Override
    public Result mount(Id candidate) {
        Result check = check(candidate);
        if (!check.done()) {
            return check;
        }
        Entity entity = vehicle.fleet().adoptPart(vehicle.entity());
        // Those who heard of the new entity may have filled the slot, or removed the part or the vehicle.
        check = entity.alive() ? check(candidate) : Result.refused("The part was removed as it was made.");
        if (check.done()) {
            put(candidate, entity, SavedPart.Counters.NEW).start(Cause.PLAY);
        } else if (entity.alive()) {
            entity.remove();
        }
        return check;
    }

    @Override
    public Result replace(Id candidate) {
        if (fit(candidate).done()) {
            unmount();
        }
        return mount(candidate);
    }

    @Override
    public Result unmount() {
        Part leaving = part;
        if (leaving == null) {
            return EMPTY;
        }
        takeOut(Cause.PLAY);
        if (leaving.entity().alive()) {
            leaving.entity().remove();
        }
        return Result.DONE;
    }

    @Override
    public Result press() {
        return part == null ? EMPTY : part.press();
    }

    @Override
    public Result release() {
        return part == null ? EMPTY : part.release();
    }

    @Override
    public Result alternate() {
        return part == null ? EMPTY : part.alternate();
    }

    @Override
    public Optional<Id> upgrade() {
        return upgrade;
    }

    @Override
    public Optional<UpgradeInfo> info() {
        Control control = control();
        return control == null ? Optional.empty() : control.info;
    }

    @Override
    public Optional<Entity> part() {
        return part == null ? Optional.empty() : Optional.of(part.entity());
    }

    @Override
    public boolean placeholder() {
        return part != null && control() == null;
    }

    @Override
    public boolean held() {
        return part != null && part.progress().held;
    }

    @Override
    public double charge() {
        return part == null ? 0 : part.progress().charge();
    }

    @Override
    public long cooldown() {
        return part == null ? 0 : part.progress().cooldown();
    }

    @Override
    public boolean on() {
        return part != null && part.progress().on && (placeholder() || control() instanceof ToggleControl);
    }

    @Override
    public Aim aim() {
        Aim changed = part == null || placeholder() ? null : part.progress().aim;
        return changed == null ? vehicle.aim() : changed;
    }

    @Override
    public Optional<Entity> target() {
        Entity look = vehicle.look();
        Entity target = look != null && control() instanceof ArmControl arm ? arm.target(look) : look;
        return target != null && target.alive() ? Optional.of(target) : Optional.empty();
    }

    @Override
    public Model model() {
        Control control = control();
        return control == null ? Model.NONE : control.design.model();
    }

    /** Whether the upgrade could act here, whatever is here now. */
    Result fit(Id candidate) {
        return vehicle.declares(name)
                ? vehicle.fit(candidate, side.isPresent())
                : Result.refused("A " + vehicle.entity().kind() + " no longer has the slot " + name + ".");
    }

    Part put(Id id, Entity entity, SavedPart.Counters counters) {
        part = vehicle.fleet().enrol(this, id, entity, counters);
        upgrade = Optional.of(id);
        return part;
    }

    /** An arm's up still finds it in the slot; its removed hook no longer counts it. Either may take it out first. */
    void takeOut(Cause cause) {
        Part leaving = part;
        if (leaving != null) {
            leaving.windDown(cause);
            if (part == leaving) {
                part = null;
                upgrade = Optional.empty();
                vehicle.slotEmptied();
                vehicle.fleet().forget(leaving);
                leaving.discard(cause);
            }
        }
    }

    void pilotLeft() {
        if (part != null) {
            part.pilotLeft();
        }
    }

    SavedPart save() {
        return Objects.requireNonNull(part).save();
    }

    private @Nullable Control control() {
        return part == null ? null : part.control();
    }
}
