package dev.underway.api.mods;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Named sets of exact versions. {@link Change#useProfile} switches to one. Any thread, but not from a hook. What cannot
 * be done throws {@link IllegalArgumentException} with a message for the user.
 */
@ProviderType
public interface Profiles {
    List<String> names();

    /** Records the mods that are running, and returns them as "ID VERSION". Their files are kept for as long as it is. */
    List<String> save(String name);

    void delete(String name);

    /** Writes one file that holds the profile and its mods. */
    void export(String name, Path file);

    /** Takes in an exported profile under a name. None of its mods runs until it is used. */
    void importFrom(Path file, String name);
}
