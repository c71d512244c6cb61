package dev.underway.kit.upgrade;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Model;
import dev.underway.kit.arm.Side;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One place on a vehicle for an upgrade or an arm: its button, and what a HUD shows of it. Game thread. */
@ProviderType
public interface Slot {
    String name();

    Vehicle vehicle();

    /** Which arm slot this is, or empty for an upgrade slot. */
    Optional<Side> side();

    /** What {@link #mount} would answer, without doing it. */
    Result check(Id upgrade);

    /** Mounts an upgrade here. Refused if the slot is taken. */
    Result mount(Id upgrade);

    /** Mounts an upgrade in place of whatever is here. If it does not fit, nothing changes. */
    Result replace(Id upgrade);

    /** Takes out what is here, a placeholder too, and drops the state that was kept on the part. */
    Result unmount();

    /** Reports that the button went down. Until {@link #release}, further presses are ignored. */
    Result press();

    /** Reports that the button came up. */
    Result release();

    /** Reports an arm's alternate use. */
    Result alternate();

    /** The id of what is here, a placeholder too. */
    Optional<Id> upgrade();

    /** What is acting here. Empty for an empty slot and for a placeholder. */
    Optional<UpgradeInfo> info();

    /** The entity of what is here, a placeholder too. */
    Optional<Entity> part();

    /** True if something is here that cannot act: its mod has gone, or it no longer fits. Its time stands still. */
    boolean placeholder();

    /** True from a press that was not ignored until its release. */
    boolean held();

    /** From 0 to 1. */
    double charge();

    /** The ticks until it can be used again. */
    long cooldown();

    /** Whether a toggleable upgrade is switched on. */
    boolean on();

    /** Where the pilot aims, as the arm here changed it on the last tick. */
    Aim aim();

    /** What the pilot looks at, or the entity which the arm here says that it stands for. */
    Optional<Entity> target();

    /** The model of the arm that is acting here, or {@link Model#NONE}. */
    Model model();
}
