package dev.underway.upgrades;

import dev.underway.api.Scope;
import dev.underway.api.entity.Gauge;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeType;
import dev.underway.kit.upgrade.Use;
import dev.underway.kit.upgrade.VehicleKind;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One version of an upgrade acting in one slot: by itself a passive one, and the base of the kinds with a button. Any
 * hook may take the part out, so what follows a hook first asks whether the control is still {@link #open}.
 */
class Control {
    private static final Use FAILED = Use.refused("It failed. The log says why.");

    final Part part;
    final Design design;
    final Optional<UpgradeInfo> info;
    final Progress progress;
    final KitMount mount;
    private boolean open = true;

    Control(Part part, Design design) {
        this.part = part;
        this.design = design;
        info = Optional.of(design.info());
        progress = part.progress();
        progress.chargeTime = design.info().type() == UpgradeType.CHARGEABLE
                ? design.spec().chargeTime().count()
                : 0;
        Scope.Child scope =
                design.extension().scope().child("part-" + part.entity().id());
        mount = design.info().arm()
                ? new KitHand(part, design.extension(), scope)
                : new KitMount(part, design.extension(), scope);
    }

    static Control of(Part part, Design design) {
        return switch (design.info().type()) {
            case PASSIVE -> new Control(part, design);
            case SELECTABLE -> design.info().arm() ? new ArmControl(part, design) : new SelectControl(part, design);
            case CHARGEABLE -> new ChargeControl(part, design);
            case TOGGLEABLE -> new ToggleControl(part, design);
        };
    }

    final boolean open() {
        return open;
    }

    final void start(Cause cause) {
        mount.run(Upgrade::added, cause);
        if (open) {
            resume(cause);
        }
    }

    /** Takes no more input, and ends the use that is under way. */
    final void close(Cause cause) {
        if (open) {
            open = false;
            interrupt(cause);
        }
    }

    final void stop(Cause cause, boolean endScope) {
        mount.run(Upgrade::removed, cause);
        if (endScope) {
            mount.scope().cancel();
        }
    }

    /** Takes up the use that was under way before a swap or in a save. */
    void resume(Cause cause) {}

    /** Tells the upgrade that its use is over, and leaves the progress for the next version. */
    void interrupt(Cause cause) {}

    void tick() {}

    Result press() {
        return refusal(" is passive, and has no button.");
    }

    Result release(double charge) {
        return Result.DONE;
    }

    Result alternate() {
        return refusal(" has no alternate use.");
    }

    final boolean ready() {
        return progress.cooldown() == 0 && affordable();
    }

    final Result notReady() {
        return refusal(progress.cooldown() > 0 ? " is cooling down." : " needs more energy.");
    }

    final boolean affordable() {
        Gauge gauge = gauge();
        return gauge == null || mount.vehicle().get(gauge) >= design.spec().energy();
    }

    final void pay() {
        Gauge gauge = gauge();
        if (gauge != null && mount.vehicle().alive()) {
            mount.vehicle().add(gauge, -design.spec().energy());
        }
    }

    /** Calls a hook that may refuse. If it does not, the energy is paid and the cooldown starts. */
    final Result use(BiFunction<Upgrade, KitMount, Use> hook, Cause cause) {
        Result result = useForFree(hook, cause);
        if (result.done()) {
            pay();
        }
        return result;
    }

    final Result useForFree(BiFunction<Upgrade, KitMount, Use> hook, Cause cause) {
        Use use = mount.call(hook, cause, FAILED);
        if (use.result().done()) {
            progress.coolDown(use.cooldown().orElse(design.spec().cooldown()));
        }
        return use.result();
    }

    private @Nullable Gauge gauge() {
        VehicleKind kind = part.slot().vehicle().kind();
        return kind == null || design.spec().energy() == 0
                ? null
                : kind.energy().orElse(null);
    }

    private Result refusal(String predicate) {
        return Result.refused(design.spec().name() + predicate);
    }
}
