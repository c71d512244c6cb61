package dev.underway.embed;

import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.host.Platform;
import dev.underway.api.host.Settings;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.internal.Kernel;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A running platform. The thread that calls {@link #tick} is the game thread: every hook of every mod runs there.
 *
 * <pre>{@code
 * try (Underway mods = Underway.at(home).expose("com.example.game.api").start()) {
 *     ExtensionPoint<Spell> spells = mods.extensionPoint(Spell.class);
 *     while (game.running()) {
 *         mods.tick();
 *         game.update(spells);
 *     }
 * }
 * }</pre>
 */
public final class Underway implements AutoCloseable {
    private final HomeLock lock;
    private final Container container;
    private final Platform platform;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Underway(HomeLock lock, Container container, Platform platform) {
        this.lock = lock;
        this.container = container;
        this.platform = platform;
    }

    /** Begins to set up a platform that keeps its mods and logs in this folder. */
    public static Builder at(Path home) {
        return new Builder(Settings.at(home));
    }

    /** See {@link Platform#tick}. */
    public void tick() {
        platform.tick();
    }

    /** See {@link Platform#idle}. */
    public void idle() {
        platform.idle();
    }

    /** See {@link Platform#extensionPoint(Class)}. */
    public <T> ExtensionPoint<T> extensionPoint(Class<T> type) {
        return platform.extensionPoint(type);
    }

    /** Installs or swaps mods in one transaction. See {@link Mods#apply}. */
    public Outcome install(Path... files) {
        return platform.mods().apply(Change.install(files));
    }

    public Mods mods() {
        return platform.mods();
    }

    /** The rest of what a game can do: entities, events, layers, saves. */
    public Platform platform() {
        return platform;
    }

    /** A service of the platform, such as a part of the kit. Ask once and keep it. */
    public <T> T service(Class<T> type) {
        return container.service(type);
    }

    /** Stops the mods and frees the home folder. Call it once the game loop has ended. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try (lock;
                    container) {
                platform.close();
            }
        }
    }

    /** The set-up of a platform. */
    public static final class Builder {
        private final List<String> packages = new ArrayList<>();
        private final Set<Feature> features = EnumSet.noneOf(Feature.class);
        private final List<Path> bundles = new ArrayList<>();
        private final Map<String, String> properties = new HashMap<>();
        private final Map<Class<?>, Consumer<Container>> offers = new LinkedHashMap<>();
        private Settings settings;
        private boolean allowsExposed;
        private Optional<Instrumentation> instrumentation = AgentJar.instrumentation();

        private Builder(Settings settings) {
            this.settings = settings;
        }

        /** Lets mods use these packages of the game. A package may carry a version: {@code com.example.api;version=2}. */
        public Builder expose(String... names) {
            packages.addAll(List.of(names));
            return this;
        }

        /** Limits mods to these parts of Java, and to the exposed packages. See {@link Settings#allowedPackages(List)}. */
        public Builder allow(String... entries) {
            List<String> all = new ArrayList<>(settings.allowedPackages().orElse(List.of()));
            all.addAll(List.of(entries));
            settings = settings.allowedPackages(all);
            allowsExposed = true;
            return this;
        }

        /** Starts these optional parts, and those that they are built on. */
        public Builder with(Feature... parts) {
            features.addAll(List.of(parts));
            return this;
        }

        /** Hands mods an object of the game, as {@code @Reference Type name}. The type's package must be exposed. */
        public <T> Builder offer(Class<T> type, T service) {
            Objects.requireNonNull(service, "service");
            offers.put(type, container -> container.offer(type, service));
            return this;
        }

        /** Changes the settings: {@code settings(s -> s.seed(42))}. */
        public Builder settings(UnaryOperator<Settings> change) {
            settings = change.apply(settings);
            return this;
        }

        /** Starts an OSGi bundle as a fixed part of the platform, which is not listed or swapped as a mod. */
        public Builder bundle(Path jar) {
            bundles.add(jar);
            return this;
        }

        /** Lets mods patch methods, for a game with an agent of its own. With Underway's agent there is no need to call this. */
        public Builder instrumentation(Instrumentation value) {
            instrumentation = Optional.of(value);
            return this;
        }

        /** Sets a framework property, for such bundles. */
        public Builder property(String name, String value) {
            properties.put(name, value);
            return this;
        }

        /**
         * Starts the platform and the installed mods, and returns when they are live.
         *
         * @throws IllegalStateException with a message for the user, if the home folder is in use or unusable
         */
        public Underway start() {
            Settings chosen = allowsExposed ? withExposedAllowed() : settings;
            HomeLock lock = HomeLock.take(settings.home());
            Container container = null;
            try {
                container = Container.start(settings.home().resolve("store/felix"), packages, properties);
                if (instrumentation.isPresent()) {
                    container.offer(Instrumentation.class, instrumentation.get());
                }
                for (Consumer<Container> offer : offers.values()) {
                    offer.accept(container);
                }
                container.startBundles(features, bundles);
                return new Underway(
                        lock, container, container.service(Kernel.class).open(chosen));
            } catch (RuntimeException | Error failure) {
                try (lock) {
                    if (container != null) {
                        container.close();
                    }
                }
                throw failure;
            }
        }

        /** They come first, so that an entry of the game's own for the same package overrules. */
        private Settings withExposedAllowed() {
            List<String> all = new ArrayList<>();
            packages.forEach(name -> all.add(name.replaceFirst(";.*", "")));
            all.addAll(settings.allowedPackages().orElse(List.of()));
            return settings.allowedPackages(all);
        }
    }
}
