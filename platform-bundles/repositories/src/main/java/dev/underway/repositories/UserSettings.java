package dev.underway.repositories;

import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;
import org.sonatype.plexus.components.sec.dispatcher.SecDispatcherException;

/** What a {@code settings.xml} says of repositories, mirrors, proxies and passwords. */
record UserSettings(Path file, Settings settings) {
    private static final Pattern SAFE =
            Pattern.compile("(?is)file:.*|https://.*|http://(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?(/.*)?");

    /** The home's own, or else the user's. */
    @SuppressWarnings("deprecation") // The builder takes no other kind of source.
    static UserSettings find(Path home) {
        Path own = home.resolve("config").resolve("settings.xml");
        Path file = Files.exists(own) ? own : mavenFolder().resolve("settings.xml");
        try {
            return new UserSettings(
                    file,
                    new DefaultSettingsBuilderFactory()
                            .newInstance()
                            .build(new DefaultSettingsBuildingRequest()
                                    .setUserSettingsSource(new org.apache.maven.settings.building.StringSettingsSource(
                                            textOf(file), file.toString()))
                                    .setSystemProperties(System.getProperties()))
                            .getEffectiveSettings());
        } catch (SettingsBuildingException broken) {
            var problem = broken.getProblems().get(broken.getProblems().size() - 1);
            String line = problem.getLineNumber() > 0 ? ":" + problem.getLineNumber() : "";
            throw new IllegalArgumentException(
                    file + line + " cannot be read.\n  "
                            + problem.getMessage().lines().findFirst().orElse("") + "\n  Correct that file.",
                    broken);
        }
    }

    /** Maven's own reader takes no UTF-16, which PowerShell writes. Once decoded, the declared encoding no longer holds. */
    private static String textOf(Path file) {
        try {
            return Files.exists(file)
                    ? Decoded.of(Files.readAllBytes(file)).text().replaceFirst("^<\\?xml[^>]*>", "")
                    : "<settings/>";
        } catch (IOException failure) {
            throw new IllegalArgumentException(
                    file + " cannot be read (" + failure + ").\n  Check its permissions.", failure);
        }
    }

    Path localRepository() {
        String named = settings.getLocalRepository();
        return named == null || named.isBlank() ? mavenFolder().resolve("repository") : file.resolveSibling(named);
    }

    /** Those of the active profiles, as their mirrors. Central counts only where the file names it or mirrors it. */
    List<RemoteRepository> repositories() {
        DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
        settings.getMirrors()
                .forEach(mirror -> mirrors.add(
                        mirror.getId(),
                        mirror.getUrl(),
                        "default",
                        false,
                        mirror.isBlocked(),
                        mirror.getMirrorOf(),
                        null));
        Stream<RemoteRepository> named = activeProfiles()
                .flatMap(profile -> profile.getRepositories().stream())
                .map(UserSettings::remote)
                .map(remote -> Objects.requireNonNullElse(mirrors.getMirror(remote), remote));
        // This address is only matched against the mirrors, and never used.
        Stream<RemoteRepository> central = Stream.ofNullable(mirrors.getMirror(
                new RemoteRepository.Builder("central", "default", "https://central.invalid").build()));
        Map<String, RemoteRepository> byId = new LinkedHashMap<>();
        Stream.concat(named, central).forEach(remote -> byId.merge(remote.getId(), remote, UserSettings::both));
        return byId.values().stream().map(this::reachable).toList();
    }

    private Stream<Profile> activeProfiles() {
        List<Profile> chosen = settings.getProfiles().stream()
                .filter(profile -> settings.getActiveProfiles().contains(profile.getId()))
                .toList();
        return Stream.concat(
                chosen.stream(),
                settings.getProfiles().stream()
                        .filter(profile -> profile.getActivation() != null
                                && profile.getActivation().isActiveByDefault()));
    }

    private static RemoteRepository remote(Repository named) {
        return new RemoteRepository.Builder(named.getId(), "default", named.getUrl())
                .setReleasePolicy(policy(
                        named.getReleases() == null || named.getReleases().isEnabled()))
                .setSnapshotPolicy(policy(
                        named.getSnapshots() == null || named.getSnapshots().isEnabled()))
                .build();
    }

    private static RemoteRepository both(RemoteRepository first, RemoteRepository second) {
        return new RemoteRepository.Builder(first)
                .setReleasePolicy(policy(first.getPolicy(false).isEnabled()
                        || second.getPolicy(false).isEnabled()))
                .setSnapshotPolicy(policy(first.getPolicy(true).isEnabled()
                        || second.getPolicy(true).isEnabled()))
                .build();
    }

    private static RepositoryPolicy policy(boolean enabled) {
        return new RepositoryPolicy(
                enabled, RepositoryPolicy.UPDATE_POLICY_ALWAYS, RepositoryPolicy.CHECKSUM_POLICY_FAIL);
    }

    private RemoteRepository reachable(RemoteRepository remote) {
        if (!remote.isBlocked() && !SAFE.matcher(remote.getUrl()).matches()) {
            throw new IllegalArgumentException(
                    "The repository " + remote.getId() + " in " + file + " is not used, because a mod from it"
                            + " could be changed on its way.\n  Give it an https: or a file: address. Plain http: is for this machine only.");
        }
        DefaultProxySelector proxies = new DefaultProxySelector();
        settings.getProxies().stream()
                .filter(proxy -> proxy.isActive())
                .forEach(proxy -> proxies.add(
                        new Proxy(
                                proxy.getProtocol(),
                                proxy.getHost(),
                                proxy.getPort(),
                                login(proxy.getUsername(), proxy.getPassword())),
                        proxy.getNonProxyHosts()));
        Server server = settings.getServer(remote.getId());
        return new RemoteRepository.Builder(remote)
                .setProxy(proxies.getProxy(remote))
                .setAuthentication(server == null ? null : login(server.getUsername(), server.getPassword()))
                .build();
    }

    private @Nullable Authentication login(@Nullable String user, @Nullable String password) {
        Path master = mavenFolder().resolve("settings-security.xml");
        try {
            return new AuthenticationBuilder()
                    .addUsername(user)
                    .addPassword(new DefaultSecDispatcher(new DefaultPlexusCipher(), Map.of(), master.toString())
                            .decrypt(password))
                    .build();
        } catch (SecDispatcherException locked) {
            throw new IllegalArgumentException(
                    "The password of " + user + " in " + file + " cannot be decrypted.\n  Check " + master + ".",
                    locked);
        }
    }

    private static Path mavenFolder() {
        return Path.of(System.getProperty("user.home"), ".m2");
    }
}
