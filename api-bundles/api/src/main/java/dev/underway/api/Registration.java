package dev.underway.api;

import org.osgi.annotation.versioning.ProviderType;

/** Something that a {@link Scope} owns. It ends with the scope; cancel it only to end it sooner. */
@ProviderType
public interface Registration {
    /** Ends it. Doing so again changes nothing. */
    void cancel();
}
