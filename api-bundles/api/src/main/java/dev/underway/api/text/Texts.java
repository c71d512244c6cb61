package dev.underway.api.text;

import dev.underway.api.Mod;
import java.util.List;
import java.util.Locale;
import org.osgi.annotation.versioning.ProviderType;

/** The texts of the running mods. A key is {@code mod:a.b.c}. A service; any thread. */
@ProviderType
public interface Texts {
    /** The text in the game's language, or {@code <key>} if there is none. The arguments fill {@code {0}}, {@code {1}} and so on. */
    default String get(String key, Object... arguments) {
        return get(language(), key, arguments);
    }

    /** The same in another language. It falls back from region to language to English. */
    String get(Locale language, String key, Object... arguments);

    /** Whether {@link #get} would find it. */
    boolean has(Locale language, String key);

    /** The keys that begin like this, in any language, sorted. */
    List<String> keys(String prefix);

    /** Gives one of a mod's own keys its English text, unless a language file has one. Declare it in {@code @Activate}. */
    void declare(Mod mod, String key, String english);

    /** The game's language. At first it is the system's. */
    Locale language();

    /** Changes the game's language at the next gap between ticks, and waits for that. */
    void language(Locale language);

    /** The languages that some text is in. */
    List<Locale> languages();
}
