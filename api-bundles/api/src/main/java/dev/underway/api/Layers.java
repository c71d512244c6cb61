package dev.underway.api;

import org.osgi.annotation.versioning.ProviderType;

/** An immutable value, rebuilt from an untouched base and the layers that scopes add to it. Game thread. */
@ProviderType
public interface Layers<M> {
    M base();

    void base(M base);

    /** The base with every layer applied. Rebuilt only after the base or the layers have changed. */
    M value();

    /** Has the value rebuilt, for a layer whose own inputs have changed. */
    void invalidate();
}
