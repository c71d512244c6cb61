package dev.underway.kernel.store;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a stored jar says of itself, read without running any of it.
 *
 * @param source the file's name as the user knows it
 * @param jar what Felix installs, or the sources if it is not built
 * @param packages the packages that its classes are in
 * @param damage why it cannot be used, if it cannot
 */
public record Artifact(
        Release release,
        Declaration declaration,
        String source,
        Path jar,
        boolean built,
        int components,
        Links links,
        Set<String> packages,
        @Nullable Problem damage) {
    static Artifact lost(Release release, Path jar) {
        Declaration declaration = Declaration.plain(release.id(), release.version(), release.id(), "", false);
        return new Artifact(release, declaration, release.id() + ".jar", jar, true, 0, Links.NONE, Set.of(), lost(jar));
    }

    private static Problem lost(Path jar) {
        return Problem.failed(
                "Its stored copy, " + jar + ", is missing or damaged.",
                "Install it again from its original file: mod:install PATH");
    }

    public String id() {
        return release.id();
    }

    public Artifact damaged(Problem why) {
        return new Artifact(release, declaration, source, jar, built, components, links, packages, why);
    }

    Artifact at(Path file, String name) {
        return new Artifact(release, declaration, name, file, built, components, links, packages, damage);
    }

    /** Throws {@link Refusal} if it is damaged. */
    public InputStream open() {
        if (damage != null) {
            throw new Refusal(id(), damage);
        }
        try {
            return Files.newInputStream(jar);
        } catch (IOException unreadable) {
            throw new Refusal(id(), lost(jar));
        }
    }
}
