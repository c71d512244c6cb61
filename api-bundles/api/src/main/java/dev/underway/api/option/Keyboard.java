package dev.underway.api.option;

import org.osgi.annotation.versioning.ProviderType;

/** How a game reports keys to the mods that have bound them. A service; game thread. */
@ProviderType
public interface Keyboard {
    /** Says what the game itself does with a key, so that a binding to it is reported as a clash. Any thread. */
    void reserve(Key key, String use);

    /** A key that is held already is ignored, so the system's repeats can be passed on. */
    void press(Key key);

    /** The modifiers do not count here: they may have come up first. */
    void release(Key key);

    /** For when the game loses the keyboard. */
    void releaseAll();
}
