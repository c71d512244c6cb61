package dev.underway.api;

import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/** A mod's handle on the platform, and its widest scope. Ask for it with {@code @Reference Mod mod}. */
@ProviderType
public interface Mod extends Scope {
    String id();

    String version();

    Log log();

    /** Opens one of the mod's own files by its path, in any letter case and with either kind of slash. Any thread. */
    InputStream open(String path) throws IOException;

    /** The number of ticks played so far. */
    long now();

    /** Runs a hook on the game thread as this version goes live, with its state in place. A throw refuses the swap. */
    void onStart(Runnable hook);

    /** Declares one record for the whole mod. Declare it in {@code @Activate}, so that the swap can migrate it. */
    <R extends Record> State<R> state(StateSpec<R> spec);

    /** Declares one record for each entity. Declare it in {@code @Activate}, so that the swap can migrate it. */
    <R extends Record> EntityState<R> entityState(StateSpec<R> spec);

    /** Tells an event's listeners, in order, and returns the event. Game thread. */
    <E> E publish(E event);

    /** Runs work now, and has {@code mod:top} show its time under a name. It reads no clock. Game thread. */
    <T> T timed(String section, Supplier<T> work);

    /** The same for work with no result. */
    void timed(String section, Runnable work);

    /** A stream of random numbers from the game's seed, which carries on across swaps and saves. Game thread. */
    RandomGenerator random(String stream);
}
