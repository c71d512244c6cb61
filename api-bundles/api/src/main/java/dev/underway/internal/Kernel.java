package dev.underway.internal;

import dev.underway.api.host.Platform;
import dev.underway.api.host.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** The service through which a launcher opens the platform. A game uses {@code Underway.at(home)} instead. */
@ProviderType
public interface Kernel {
    /**
     * Starts the mods of a home folder, and returns when they are live. The bundles that are in the framework by now
     * are the platform's; all later ones are mods. The calling thread becomes the game thread.
     *
     * @throws IllegalStateException with a message for the user, if the home folder cannot be used
     */
    Platform open(Settings settings);
}
