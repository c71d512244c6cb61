package dev.underway.kit.modifier;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ProviderType;

/** One instance of a modifier on a player. It stays valid across swaps, and holds no class of any mod. Game thread. */
@ProviderType
public interface ActiveModifier {
    /** Unique within a world, and the same after a save and load. */
    long id();

    Id modifier();

    Entity player();

    /** A snapshot of it as it is now. */
    ModifierInfo info();

    /** Starts the timer, from the full time unless it is running. */
    void start();

    /** Ends a running timer as if it had run out, so the done hook runs. */
    void stop();

    /** Halts the timer and puts it back to the full time. The done hook does not run. */
    void reset();

    /** Removes it. Doing so again changes nothing. */
    void remove(Audience audience);
}
