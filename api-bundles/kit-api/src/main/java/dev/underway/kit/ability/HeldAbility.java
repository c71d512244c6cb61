package dev.underway.kit.ability;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** One ability of one entity. It stays valid across swaps, and holds no class of any mod. Game thread. */
@ProviderType
public interface HeldAbility {
    Id ability();

    Entity user();

    /** The ticks left of the effect while it lasts, and otherwise of the cooldown. */
    long timer();

    /** Sets that time. An effect that is set to none ends on the next tick. */
    void timer(Ticks left);

    boolean inEffect();

    /** Stops the timer, or lets it run again. */
    void pause(boolean paused);

    /** Empty for unlimited, and 0 for none left. */
    OptionalInt uses();

    void uses(OptionalInt left);

    /** Shows this name in place of the spec's. */
    void rename(String name);

    /** Shows this icon in place of the spec's. */
    void icon(String icon);

    /** Whether a click needs a target. */
    boolean targeted();

    /** What a click would be aimed at now, nearest first. From a click until its effect ends, what that was aimed at. */
    List<Entity> targets();
}
