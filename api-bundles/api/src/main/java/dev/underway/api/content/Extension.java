package dev.underway.api.content;

import dev.underway.api.Id;
import dev.underway.api.Scope;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One content of one version of a mod, and the way to call it under the fault guard. Game thread. Once that version
 * has gone, this holds nothing of it and calls do nothing, so a game may keep it without harm.
 */
@ProviderType
public interface Extension<T> {
    /** The id that the game knows it by. For a replacement, that is the id of what it replaces. */
    Id id();

    /** The id of the mod that provides it. */
    String mod();

    /** What it said of itself. Throws once its version has gone. */
    Spec<?> spec();

    /** What {@link Kind#prepare} returned. Throws once its version has gone. */
    <P> P prepared(Class<P> type);

    /** A lifetime that lasts while the content is attached. Throws when it is not attached. */
    Scope scope();

    /** Calls a hook. Returns false if it threw, which is blamed on the mod, or if the mod is not running. */
    boolean run(Consumer<? super T> hook);

    /** The same with an argument, so that a hot path needs no capturing lambda. */
    <A> boolean run(BiConsumer<? super T, ? super A> hook, A argument);

    /** Asks a hook. Returns the fallback if it threw or answered null, or if the mod is not running. */
    <R> R call(Function<? super T, ? extends R> hook, R fallback);

    /** The same with an argument, so that a hot path needs no capturing lambda. */
    <A, R> R call(BiFunction<? super T, ? super A, ? extends R> hook, A argument, R fallback);
}
