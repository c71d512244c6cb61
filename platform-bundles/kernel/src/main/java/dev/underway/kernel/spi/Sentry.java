package dev.underway.kernel.spi;

import org.jspecify.annotations.Nullable;

/** The fault guard for mod code that any thread may reach, and that is called too often to be wrapped in a lambda. */
public interface Sentry {
    /** Returns a token for {@link #leave} or {@link #failed}, or null if the mod is not running. */
    @Nullable
    Object enter();

    void leave(Object token);

    void failed(Object token, Throwable thrown);
}
