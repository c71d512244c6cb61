package dev.underway.api.mods;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** Changes and inspects the set of mods, one transaction at a time. A service; any thread. */
@ProviderType
public interface Mods {
    /**
     * Makes a change, and returns when it is committed and the old versions are stopped, or when it is refused. On
     * the game thread, the call itself counts as the gap between two ticks. From inside a hook, use {@link #submit}.
     */
    Outcome apply(Change change);

    /** Asks for a change and returns at once. It commits in a later {@code tick()} or {@code idle()}. */
    CompletableFuture<Outcome> submit(Change change);

    /** Waits as {@link #apply} does until nothing is pending, the platform's own rollbacks and suspensions included. */
    void settle();

    /** The installed mods by id, and under its name, as failed, whatever in a mods folder cannot be read as a mod. */
    List<ModInfo> list();

    Optional<ModInfo> find(String mod);

    /** Says in words why a mod is in its state, or why it is not installed. */
    String why(String mod);

    /**
     * What an installed mod's code reaches for outside the game, by kind and class. It reads the mod's classes, and may
     * have to compile them, so do not call it from a hook. Empty for a mod that cannot be read or compiled.
     */
    List<Reach> reach(String mod);

    /** The file that an installed mod names as its preview, if it has one of up to 4 MB. Not from a hook. */
    Optional<byte[]> preview(String mod);

    /** The last 500 lines of the log, oldest first, without the debug lines and the results of transactions. */
    List<LogLine> log();

    /** The content in play, by id. */
    List<ContentInfo> content();

    /** The last 1,000 transactions of this run, oldest first. */
    List<Outcome> history();

    /**
     * Asks for a collection, then lists the retired versions that are still in memory. If there are any, a heap dump
     * is read to find what holds them, which takes seconds: a game that is to play on calls this from another thread.
     */
    List<Leak> leaks();

    /** What each installed mod costs the game, the costliest first. */
    List<Usage> top();

    Profiles profiles();
}
