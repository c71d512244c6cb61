package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import org.jspecify.annotations.Nullable;

/** Something that is mounted. Its progress lasts; its control comes and goes with each version of its mod. */
final class Part {
    private final KitSlot slot;
    private final Id upgrade;
    private final Entity entity;
    private final Progress progress;
    private final Catalogue catalogue;
    private @Nullable Control control;
    private boolean discarded;

    Part(KitSlot slot, Id upgrade, Entity entity, Progress progress) {
        this.slot = slot;
        this.upgrade = upgrade;
        this.entity = entity;
        this.progress = progress;
        catalogue = slot.vehicle().fleet().catalogue();
    }

    KitSlot slot() {
        return slot;
    }

    Id upgrade() {
        return upgrade;
    }

    Entity entity() {
        return entity;
    }

    Progress progress() {
        return progress;
    }

    @Nullable
    Control control() {
        return control;
    }

    /** Has it act, if it does not yet and can. */
    void start(Cause cause) {
        if (control != null || discarded || !slot.fit(upgrade).done()) {
            return;
        }
        Design design = catalogue.find(upgrade, slot.side().isPresent()).orElseThrow();
        if (catalogue.attached(design)) {
            Cause real = progress.fresh ? Cause.PLAY : cause;
            progress.fresh = false;
            progress.run(true);
            control = Control.of(this, design);
            control.start(real);
        }
    }

    /** Its scope is left for the kernel to end, which hands its beats and timers to the next version. */
    void stopIfDetached() {
        if (control != null && !catalogue.attached(control.design)) {
            stop(Cause.SWAP, false);
        }
    }

    void refit() {
        if (slot.fit(upgrade).done()) {
            start(Cause.SWAP);
        } else {
            stop(Cause.SWAP, true);
        }
    }

    void windDown(Cause cause) {
        if (control != null) {
            control.close(cause);
        }
    }

    void discard(Cause cause) {
        discarded = true;
        stop(cause, true);
    }

    void tick() {
        if (control != null && control.open()) {
            control.tick();
        }
    }

    Result press() {
        if (control == null || !control.open()) {
            return inert();
        }
        return progress.held ? Result.refused("Its button is already down.") : control.press();
    }

    Result release() {
        if (!progress.held) {
            return Result.refused("Its button is not down.");
        }
        double charge = progress.charge();
        progress.held = false;
        return control != null && control.open() ? control.release(charge) : inert();
    }

    Result alternate() {
        return control != null && control.open() ? control.alternate() : inert();
    }

    void pilotLeft() {
        if (control instanceof ArmControl arm && arm.open()) {
            release();
            arm.pilotLeft();
        }
        progress.held = false;
    }

    SavedPart save() {
        return new SavedPart(slot.name(), upgrade, entity, progress.save());
    }

    private void stop(Cause cause, boolean endScope) {
        Control stopping = control;
        windDown(cause);
        if (stopping != null && control == stopping) {
            control = null;
            progress.run(false);
            stopping.stop(cause, endScope);
        }
    }

    private Result inert() {
        Result fit = slot.fit(upgrade);
        return Result.refused(upgrade + " cannot act. " + (fit.done() ? "It is being changed." : fit.why()));
    }
}
