package dev.underway.api.content;

import dev.underway.api.Mod;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The rules of an extension point, for a system that must know when content comes and goes. */
@ConsumerType
public interface Kind<T> {
    /** Every service of a mod that is an instance of this type is content of this kind. */
    Class<T> type();

    /** The word that lists and messages use, such as {@code upgrade}. */
    String name();

    /** Leaves out instances that belong to a narrower kind. Called while staging. */
    default boolean accepts(T content) {
        return true;
    }

    /**
     * Checks a content and does its slow work, while staging, off the game thread. A throw refuses the change:
     * see {@link Refused}. The result is kept as {@link Extension#prepared}.
     *
     * @param mod the version that provides it, which can own what must be undone whether or not it goes live
     */
    default Object prepare(T content, Spec<?> spec, Mod mod) throws Exception {
        return spec;
    }

    /** Says why one content may not replace another, from their specs. Called before anything changes; any thread. */
    default Optional<String> refuseReplacement(Spec<?> replacement, Spec<?> replaced) {
        return Optional.empty();
    }

    /**
     * Content is about to go, be swapped or be covered by a replacement: run its removal hooks and let go of all that
     * came from it. The point still lists it. Game thread, between ticks.
     */
    default void detach(List<Extension<T>> leaving) {}

    /**
     * Content has come, and the point lists it. If a hook of an arriving mod throws here, the change is undone: the
     * new content is detached and the old attached again. Game thread, between ticks.
     */
    default void attach(List<Extension<T>> arrived) {}
}
