package dev.underway.api.option;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The running mods' options, for menus and shells. A service; any thread, and each call waits for the game thread.
 * What cannot be done throws {@link IllegalArgumentException} with a message for the user, and changes nothing.
 */
@ProviderType
public interface OptionMenu {
    /** The mods that have options, by id. */
    List<String> mods();

    /** In the order of their declaration, the hidden ones too. */
    List<OptionInfo> list(String mod);

    OptionInfo get(String mod, String key);

    void set(String mod, String key, String value);

    /** Presses a button. */
    void press(String mod, String key);

    /** {@code default}, then the mod's own, then those that the player has saved. */
    List<String> presets(String mod);

    /** Sets all of a preset's values as one change. */
    void usePreset(String mod, String name);

    /** Keeps the player's present values under a name. It writes a file, so do not call it from a hook. */
    void savePreset(String mod, String name);

    /** What is wrong with a mod's files, each with its place and its fix. */
    List<String> problems(String mod);

    /** Returns when the changes so far are written and the edits so far are applied. Not from a hook. */
    void settle();
}
