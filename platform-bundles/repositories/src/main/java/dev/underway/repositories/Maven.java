package dev.underway.repositories;

import dev.underway.api.repository.Repositories.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;
import org.eclipse.aether.version.Version;

/** One visit to the repositories. It keeps no thread or connection once closed. Throws {@link IllegalArgumentException}. */
final class Maven implements AutoCloseable {
    /** The game has these, or only a compiler needs them. */
    private static final List<Exclusion> WITH_THE_GAME = Stream.of(
                    "dev.underway", "org.osgi", "org.slf4j", "org.jspecify")
            .map(group -> new Exclusion(group, "*", "*", "*"))
            .toList();

    private final UserSettings user;
    private final List<RemoteRepository> repositories;
    private final Transfers transfers;
    private final RepositorySystem system;
    private final RepositorySystemSession.CloseableSession session;

    Maven(UserSettings user, Consumer<Progress> progress) {
        this.user = user;
        this.repositories = user.repositories();
        this.transfers = new Transfers(progress);
        this.system = new Parts().get();
        this.session = new SessionBuilderSupplier(system)
                .get()
                .withLocalRepositoryBaseDirectories(user.localRepository())
                .setOffline(user.settings().isOffline())
                .setSystemProperties(System.getProperties())
                .setTransferListener(transfers)
                .setUpdatePolicy("always")
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false))
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, false))
                // A mod's POM may not send the game to hosts that the user has not named.
                .setIgnoreArtifactDescriptorRepositories(true)
                .setConfigProperty(ConfigurationProperties.CONNECT_TIMEOUT, 10_000)
                .setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, 30_000)
                .setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_COUNT, 1)
                .setConfigProperty("aether.checksums.checksumAlgorithms", "SHA-256,SHA-1,MD5")
                .setConfigProperty("aether.dependencyCollector.impl", "df")
                .setConfigProperty("aether.connector.basic.downstreamThreads", 1)
                .build();
    }

    /** The versions within an artifact's range, newest first. */
    List<String> versions(Artifact range) {
        try {
            VersionRangeResult found =
                    system.resolveVersionRange(session, new VersionRangeRequest(range, repositories, ""));
            // An answer from the other repositories, or from the last visit, might not be the newest.
            if (transfers.failure().isPresent()) {
                throw new IllegalArgumentException(transfers.failure().get());
            }
            return found.getVersions().stream()
                    .sorted(Comparator.reverseOrder())
                    .map(Version::toString)
                    .toList();
        } catch (RepositoryException failure) {
            throw explained(failure);
        }
    }

    /** The artifact itself, or the newest in its range, where a release goes before any preview. */
    Artifact exact(Artifact wanted) {
        if (!Coordinates.isRange(wanted)) {
            return wanted;
        }
        return versions(wanted).stream()
                .sorted(Comparator.comparing(Coordinates::isPreview))
                .findFirst()
                .map(wanted::setVersion)
                .orElseThrow(() -> new IllegalArgumentException(notFound(wanted)));
    }

    Artifact fetch(Artifact artifact) {
        try {
            return system.resolveArtifact(session, new ArtifactRequest(artifact, repositories, ""))
                    .getArtifact();
        } catch (RepositoryException failure) {
            throw explained(failure);
        }
    }

    /** The artifacts, and what their POMs say that they need at run time. */
    List<Artifact> fetchWithDependencies(List<Artifact> artifacts) {
        CollectRequest tree = new CollectRequest().setRepositories(repositories);
        artifacts.forEach(artifact -> tree.addDependency(new Dependency(artifact, "runtime", false, WITH_THE_GAME)));
        try {
            return system.resolveDependencies(session, new DependencyRequest(tree, null)).getArtifactResults().stream()
                    .map(ArtifactResult::getArtifact)
                    .toList();
        } catch (RepositoryException failure) {
            throw explained(failure);
        }
    }

    @Override
    public void close() {
        session.close();
        system.shutdown();
    }

    private IllegalArgumentException explained(RepositoryException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof ArtifactNotFoundException)) {
            cause = cause.getCause();
        }
        String otherwise = cause instanceof ArtifactNotFoundException missing && missing.getArtifact() != null
                ? notFound(missing.getArtifact())
                : failure.getMessage() + ".\n  "
                        + String.valueOf(cause.getMessage()).strip().replace("\n", "\n  ")
                        + "\n  Tell the mod's author.";
        return new IllegalArgumentException(transfers.failure().orElse(otherwise), failure);
    }

    private String notFound(Artifact artifact) {
        String what = Coordinates.spell(artifact);
        if (user.settings().isOffline()) {
            return what + " has not been fetched before, and " + user.file()
                    + " says to work offline.\n  Change that, and try again.";
        } else if (repositories.isEmpty()) {
            return what + " cannot be fetched, because no repository is set up.\n  Name one in an active profile of "
                    + user.file();
        }
        return what + " is not in "
                + repositories.stream().map(RemoteRepository::getId).collect(Collectors.joining(" or "))
                + ".\n  Check the spelling, and the repositories in " + user.file();
    }
}
