package dev.underway.api.mods;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** An immutable view of one installed mod. */
@ProviderType
public interface ModInfo {
    String id();

    String version();

    /** The name for people, or else the id. */
    String name();

    String description();

    /** The path of its picture within the mod, or empty. See {@link Mods#preview}. */
    String preview();

    ModState state();

    /** Why it does not run, or why its update in a mods folder does not, with the fix. */
    Optional<String> problem();

    /** The SHA-256 of its jar. */
    String hash();

    /** See {@link Pin#source}. */
    String source();

    /** The versions that a rollback goes back to, nearest first. */
    List<String> earlierVersions();

    /** The mods that it depends on, or whose classes or services it uses. */
    List<String> uses();

    /** How often the running version has thrown. */
    int faults();
}
