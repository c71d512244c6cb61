package dev.underway.kernel.store;

import dev.underway.kernel.problem.Problem;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a stored jar says of itself, read without running any of it.
 *
 * @param source the file's name as the user knows it
 * @param packages the packages that its classes are in
 * @param damage why the stored jar cannot be used, if it cannot
 */
public record Artifact(
        Release release,
        String name,
        String description,
        String source,
        boolean stopFirst,
        int components,
        Links links,
        Set<String> packages,
        @Nullable Problem damage) {

    static Artifact damaged(Release release, Problem damage) {
        return new Artifact(release, release.id(), "", release.id() + ".jar", false, 0, Links.NONE, Set.of(), damage);
    }

    public String id() {
        return release.id();
    }
}
