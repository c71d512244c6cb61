package dev.underway.api.option;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The values of one declaration, for one version of a mod. Hooks run on the game thread under the fault guard. */
@ProviderType
public interface Config<T> {
    /** The values in force. Any thread; allocates nothing. */
    T get();

    /**
     * Changes one option as the player would. Game thread, once the version is live.
     *
     * @throws IllegalArgumentException if the option does not take the value
     */
    void set(String key, Object value);

    /** Gets the new values after each change, whatever its source. */
    Config<T> onChange(Consumer<? super T> hook);

    /** Runs when the key that the player has bound to this option goes down. */
    Config<T> onPress(String key, Runnable hook);

    /** Runs when that key comes up, or when the version goes while it is held. */
    Config<T> onRelease(String key, Runnable hook);

    /** Has what was set written to the file, for {@link OptionSpec#saveOnChange} false. Game thread. */
    void save();

    /** Takes the file's values in place of unsaved ones, and follows the file from now on. Game thread. */
    void load();
}
