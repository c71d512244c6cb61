package dev.underway.internal;

import dev.underway.api.Mod;
import dev.underway.api.option.Option;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** For a system whose content gets options without code. They are listed and stored as those of the content's mod. A service. */
@ProviderType
public interface ContentOptions {
    /**
     * Reads {@code config/MOD/FILE.yaml} on the calling thread, so call it while staging. That file gets only the values
     * that someone sets, and the others follow their defaults.
     *
     * @throws IllegalArgumentException with the member and the fix, if the declaration is not sound
     */
    Prepared prepare(Mod owner, String file, List<Option> options);

    /** Options that are ready to be shown. It holds the mod's handle, so keep it with the content. Game thread. */
    @ProviderType
    interface Prepared {
        /** The values in force, by key. */
        Map<String, Object> values();

        /** Puts them in the menu and the shell and follows their file, or stops doing so. At first they are hidden. */
        void show(boolean shown);
    }
}
