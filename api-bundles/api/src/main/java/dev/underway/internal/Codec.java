package dev.underway.internal;

import dev.underway.api.state.Data;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Turns a mod's record into {@link Data} and back, for a system that keeps such records itself. It holds the mod's
 * classes and runs the mod's code, so keep it with the content and call it under the fault guard.
 */
@ProviderType
public interface Codec<R extends Record> {
    Data encode(R value);

    /** Migrates data that was written at the given version, and builds the record. */
    R decode(Data data, int version);
}
