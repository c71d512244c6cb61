package dev.underway.trench.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The local pilot's controls, for scripts and bots. A service; any thread. Each method waits for the game thread, and
 * throws {@link IllegalArgumentException} with the game's words if it is refused.
 */
@ProviderType
public interface Controls {
    /** Presses and holds the button of {@code left-arm}, {@code right-arm}, {@code weapon} or a slot's number. */
    void press(String slot);

    void release(String slot);

    /** Presses and releases a key that mods have bound. */
    void key(String key);

    /** X is east and Y is down. */
    void aim(double x, double y);

    /** Each from -1 to 1. */
    void steer(double x, double y);

    /** Clicks an ability's button. */
    void ability(String id);

    /** Opens the menu {@code interaction} on the nearest thing that offers something. */
    void interact();

    /** The actions that a menu offers now, and would not refuse. */
    List<String> menu(String name);

    void pick(String menu, String action);
}
