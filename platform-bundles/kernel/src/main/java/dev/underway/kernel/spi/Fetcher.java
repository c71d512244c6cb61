package dev.underway.kernel.spi;

import java.nio.file.Path;

/** Fetches what a profile names. A service of an optional platform bundle; called on the worker thread. */
public interface Fetcher {
    /**
     * Returns the file of a {@link Pin#source}. The caller checks its hash.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    Path fetch(String source);
}
