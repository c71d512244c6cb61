package dev.underway.internal;

import dev.underway.api.option.Shared;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What a network layer needs to give every peer the host's {@link Shared} options. A service; game thread. */
@ProviderType
public interface SharedOptions {
    /** The shared values in force, by mod and key. */
    Map<String, Map<String, String>> values();

    /**
     * Puts the host's values in force, in place of any earlier ones. The player's own stay in their file. Values for a
     * mod that is not running wait for it.
     *
     * @return a sentence for each value that a running mod has no shared option for, or does not take
     */
    List<String> overlay(Map<String, Map<String, String>> values);

    /** Brings the player's own values back. */
    void withdraw();

    /** Published when a mod's shared values have changed, or have come or gone with it. */
    record Changed(String mod) {}
}
