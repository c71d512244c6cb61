package dev.underway.api;

import org.osgi.annotation.versioning.ProviderType;

/** Writes to the game's log under a mod's name, without waiting for the disk. Any thread. */
@ProviderType
public interface Log {
    void debug(String message);

    void info(String message);

    void warn(String message);

    void error(String message, Throwable cause);
}
