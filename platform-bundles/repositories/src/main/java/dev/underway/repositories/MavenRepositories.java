package dev.underway.repositories;

import dev.underway.api.host.Platform;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.api.repository.Repositories;
import dev.underway.kernel.spi.Fetcher;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Repositories} service. It reads the settings anew each time, so an edit needs no restart. */
@Component
public final class MavenRepositories implements Repositories, Fetcher {
    private final Platform platform;
    private final Set<String> platformBundles;

    @Activate
    public MavenRepositories(@Reference Platform platform, BundleContext context) {
        this.platform = platform;
        this.platformBundles = Stream.of(context.getBundles())
                .filter(bundle -> bundle.getLocation().startsWith("platform:"))
                .map(Bundle::getSymbolicName)
                .collect(Collectors.toSet());
    }

    @Override
    public Map<Path, String> fetch(List<String> sources, List<Path> along, Consumer<Progress> progress) {
        List<Artifact> asked =
                sources.stream().map(Coordinates::parse).distinct().toList();
        Set<String> settled = new HashSet<>(platformBundles);
        along.forEach(file -> platform.workbench().describe(file).forEach(mod -> settled.add(mod.id())));
        Map<String, String> installed = new HashMap<>();
        platform.mods().list().forEach(mod -> installed.put(mod.id(), mod.version()));
        installed.values().removeIf(String::isEmpty);
        return visit(progress, maven -> new Needs(maven, platform.workbench(), installed, settled).of(asked));
    }

    @Override
    public List<Update> outdated() {
        List<ModInfo> fetched = platform.mods().list().stream()
                .filter(mod -> !mod.source().isEmpty())
                .toList();
        return fetched.isEmpty()
                ? List.of()
                : visit(
                        progress -> {},
                        maven -> fetched.stream()
                                .flatMap(mod -> updateOf(mod, maven).stream())
                                .toList());
    }

    @Override
    public Path fetch(String source) {
        Artifact artifact = Coordinates.parse(source);
        platform.game().log().info("Fetching " + source + " for a profile.");
        return visit(progress -> {}, maven -> maven.fetch(artifact).getPath());
    }

    /** Only a preview is updated to a preview. */
    private static Optional<Update> updateOf(ModInfo mod, Maven maven) {
        Artifact now = Coordinates.parse(mod.source());
        return maven.versions(now.setVersion("(" + now.getBaseVersion() + ",)")).stream()
                .filter(version -> !Coordinates.isPreview(version) || Coordinates.isPreview(now.getVersion()))
                .findFirst()
                .map(newest -> new Update(
                        mod.id(),
                        mod.version(),
                        newest,
                        Coordinates.spell(now.setVersion(newest)),
                        mod.state() != ModState.DISABLED));
    }

    private <T> T visit(Consumer<Progress> progress, Function<Maven, T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // The libraries look for their parts there first, and might find a game's own copies.
        thread.setContextClassLoader(MavenRepositories.class.getClassLoader());
        try (Maven maven = new Maven(UserSettings.find(platform.home()), progress)) {
            return work.apply(maven);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
