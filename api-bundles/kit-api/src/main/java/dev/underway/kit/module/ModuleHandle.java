package dev.underway.kit.module;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Whichever module provides an interface on a construct at the time of the call, so it stays valid across swaps and
 * replacements. A throw is blamed on that module's mod: do no more in the lambda than call it. Game thread.
 */
@ProviderType
public interface ModuleHandle<T> {
    /** The id of the mod whose module answers now, or empty if there is no such module. */
    Optional<String> mod();

    /** Returns false if there is no such module, or it threw. */
    boolean run(Consumer<? super T> call);

    /** Returns the fallback if there is no such module, or it threw or answered null. */
    <R> R call(Function<? super T, ? extends R> call, R fallback);
}
