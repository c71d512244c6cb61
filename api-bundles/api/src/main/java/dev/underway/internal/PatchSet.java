package dev.underway.internal;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import org.osgi.annotation.versioning.ProviderType;

/** The patches of one content. Game thread. */
@ProviderType
public interface PatchSet {
    /** Applies them until the scope ends, or the result is cancelled. */
    Registration apply(Scope scope);
}
