package dev.underway.kit.arm;

import dev.underway.api.entity.Entity;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.Use;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A selectable upgrade for the left or the right arm slot. Provide it as a component. Each use that is not refused
 * starts the cooldown and, but for the up, costs the energy. Hooks run on the game thread, except {@link #model}.
 */
@ConsumerType
public interface Arm extends Upgrade {
    /** Loads what the game draws. Called once for each version, off the game thread. A throw refuses the version. */
    default Model model() throws IOException {
        return Model.NONE;
    }

    /** The button went down. Also called, with a cause other than play, when the arm takes over a held button. */
    default Use down(Hand hand) {
        return Use.REFUSED;
    }

    /** Called on each later tick of the press, except while it cools down or lacks the energy. */
    default Use held(Hand hand) {
        return Use.REFUSED;
    }

    /** Called once for every down, even in a cooldown: on release, or before the arm is swapped or taken out. */
    default Use up(Hand hand) {
        return Use.REFUSED;
    }

    default Use alternate(Hand hand) {
        return Use.REFUSED;
    }

    /** Called on every tick, before any held, with the pilot's aim. Returns where this arm points. */
    default Aim tick(Hand hand, Aim aim) {
        return aim;
    }

    default void pilotLeft(Hand hand) {}

    /** Says which entity the pilot's look target stands for, such as the vein that a lump of ore belongs to. */
    default Entity target(Hand hand, Entity lookedAt) {
        return lookedAt;
    }
}
