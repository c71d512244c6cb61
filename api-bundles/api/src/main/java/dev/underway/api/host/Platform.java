package dev.underway.api.host;

import dev.underway.api.Internal;
import dev.underway.api.Layers;
import dev.underway.api.Mod;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Mods;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Mismatch;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.Codec;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The platform as a game drives it. The game thread is the one that last called {@link #tick} or {@link #idle}, and at
 * first the one that started the platform. Also a service, for platform bundles.
 */
@ProviderType
public interface Platform extends AutoCloseable {
    /** Commits the changes that are ready, advances time by one tick, and runs the tasks that are due. */
    void tick();

    /** Commits the changes that are ready, without advancing time. Call it in place of {@link #tick} while paused. */
    void idle();

    /** The number of ticks played so far. */
    long now();

    long seed();

    /** The home folder. */
    Path home();

    /** Runs work on the game thread between ticks, waits, and returns its result or throws what it threw. Any thread. */
    <T> T call(Supplier<T> work);

    /** The point for a game's own interface, made on first use. Its kind is named after the interface. */
    <T> ExtensionPoint<T> extensionPoint(Class<T> type);

    /** Declares a point with rules of its own. Off the game thread, the point fills at the next gap between ticks. */
    <T> ExtensionPoint<T> extensionPoint(Kind<T> kind);

    /** A value that mods can add layers to. */
    <M> Layers<M> layers(M base);

    /** Throws {@link IllegalArgumentException}, naming the component, for a record that cannot be state. Any thread. */
    @Internal
    <R extends Record> Codec<R> codec(StateSpec<R> spec);

    /** The game's own handle, with the id {@code game}, for its listeners, tasks, events and state. */
    Mod game();

    Entities entities();

    Mods mods();

    Workbench workbench();

    /** For a game's own crash handler: writes a report with the mods and the likely owner, and says so in words. Any thread. */
    String reportCrash(Throwable crash);

    /**
     * The time, the entities, and all state, timers and random streams, those of absent mods too. Under {@code mods} it
     * has the version of each mod that it needs. Between ticks.
     */
    Data save();

    /**
     * Replaces the world with a saved one, publishes {@link Loaded}, and says what does not match. Between ticks.
     *
     * @param objects gives the game's own object for each entity that comes back, or null
     * @throws IllegalArgumentException if it is not a whole save of a known format; nothing has then changed
     */
    List<Mismatch> load(Data save, Function<Entity, @Nullable Object> objects);

    /** A blueprint: these entities and all under them, with their state and the {@code mods} they need. Game thread. */
    Data copy(Collection<Entity> entities);

    /**
     * Adds a blueprint's entities under new ids, and publishes the result. References between them lead to the new
     * ones, and all others to a removed entity. Game thread.
     *
     * @throws IllegalArgumentException if it is not a whole blueprint or a mod cannot read it; nothing has then changed
     */
    Pasted paste(Data blueprint);

    /** Which mods of a save or a blueprint are missing or different, without loading it. Any thread. */
    List<Mismatch> compare(Data saveOrBlueprint);

    /** Stops the mods. Call it once the game loop has ended. */
    @Override
    void close();
}
