package dev.underway.api;

import org.osgi.annotation.versioning.ConsumerType;

/** One contribution to an immutable value. Called on the game thread when the value is rebuilt. */
@ConsumerType
@FunctionalInterface
public interface Layer<M> {
    /** Returns the value with this contribution made. If it throws, the value goes on without it. */
    M apply(M base, M soFar);
}
