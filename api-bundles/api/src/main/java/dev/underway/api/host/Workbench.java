package dev.underway.api.host;

import dev.underway.api.Internal;
import dev.underway.api.mods.Reach;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** What tools can do with mods without running their code or changing what is installed. Any thread, but not from a hook. */
@ProviderType
public interface Workbench {
    /**
     * What was found in one mod.
     *
     * @param id the file's name, if it has no readable id
     * @param problems each a cause with its fix; none if the mod can be installed
     * @param reach what its code reaches for outside the game; none if it cannot be read or compiled
     */
    record Checked(
            String id, String version, String file, List<String> problems, List<String> warnings, List<Reach> reach) {}

    /**
     * What one mod says of itself.
     *
     * @param depends for each mod that it needs, which versions will do
     */
    @Internal
    record Described(String id, String version, String sha256, Map<String, Predicate<String>> depends) {}

    /**
     * Reads the mods in a file or folder, and compiles nothing.
     *
     * @throws IllegalArgumentException with a message for the user, if it holds none or one is damaged
     */
    @Internal
    List<Described> describe(Path path);

    /** Checks the mods in these files and folders as if all were installed at once. Root causes come first. */
    List<Checked> check(List<Path> paths);

    /**
     * Builds a mod as a bundle. The same sources and JDK give the same bytes.
     *
     * @param others mods that it needs and that are not installed
     * @param target the jar, or a folder for {@code ID-VERSION.jar}
     * @return the jar
     * @throws IllegalArgumentException with a message for the user, if it cannot be built
     */
    Path pack(Path mod, List<Path> others, Path target);

    /** For each enabled mod, the mods that run when it alone is chosen with {@link Settings#only}, itself included. */
    @Internal
    Map<String, Set<String>> needs();
}
