package dev.underway.api.mods;

import dev.underway.api.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    /** Writes one file that holds the profile and its mods, or the list alone if its name ends in {@code .json}. */
    void export(String name, Path file);

    /** Takes in an exported profile under a name. None of its mods runs until it is used. */
    void importFrom(Path file, String name);

    /** What a profile lists, by id. */
    List<Pin> pins(String name);

    /** The stored jar with this SHA-256, to be read only. It stays for as long as a profile or an installed mod names it. */
    @Internal
    Optional<Path> jar(String sha256);

    /** Stores the jar of a mod that a profile lists, and runs none of it. Any other file is refused. */
    @Internal
    void supply(Pin pin, Path jar);
}
