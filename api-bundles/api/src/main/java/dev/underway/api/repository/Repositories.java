package dev.underway.api.repository;

import dev.underway.api.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The Maven repositories of the user's settings. A service; any thread, but it waits for the network, so not the game's.
 * What cannot be done throws {@link IllegalArgumentException}, with a message for the user.
 */
@ProviderType
public interface Repositories {
    /**
     * How far one download is.
     *
     * @param size negative if it is not known
     */
    record Progress(String file, long received, long size) {}

    /**
     * A newer version of an installed mod.
     *
     * @param source what to fetch for it
     * @param enabled whether the mod is. Installing the update enables it.
     */
    record Update(String id, String version, String newest, String source, boolean enabled) {}

    /** Whether a word is meant as {@code mvn:GROUP/ARTIFACT/VERSION}, and not as a path. */
    @Internal
    static boolean isSource(String word) {
        return word.regionMatches(true, 0, "mvn:", 0, 4);
    }

    /**
     * Downloads mods, and those that they need and the game lacks. It installs nothing.
     *
     * @param along files that will be installed with them, whose mods are not fetched as dependencies
     * @return the files with their sources, for {@link dev.underway.api.mods.Change#fetchedFrom}
     */
    Map<Path, String> fetch(List<String> sources, List<Path> along, Consumer<Progress> progress);

    /** Asks the repositories about each mod that came from one. */
    List<Update> outdated();
}
