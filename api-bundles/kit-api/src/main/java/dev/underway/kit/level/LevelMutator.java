package dev.underway.kit.level;

import dev.underway.api.Scope;
import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule change for a whole level. Its methods that carry the annotations of {@code dev.underway.api.patch} are applied
 * while it is the active one. On a swap in mid-level, the old version is unpatched and the new one patched, with their
 * hooks. Game thread.
 */
@ConsumerType
public interface LevelMutator extends Content {
    @Override
    LevelMutatorSpec spec();

    /** What is registered in the scope ends after {@link #afterUnpatching}. */
    default void beforePatching(Scope level) {}

    default void afterPatching(Scope level) {}

    default void beforeUnpatching() {}

    default void afterUnpatching() {}
}
