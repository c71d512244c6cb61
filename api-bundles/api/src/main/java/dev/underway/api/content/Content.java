package dev.underway.api.content;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that describes itself. A service that does not is named after its class ({@code IceBolt} is
 * {@code mod:ice-bolt}), and its {@code service.ranking} is its priority.
 */
@ConsumerType
public interface Content {
    /** Asked once for each version, off the game thread, before the game sees the content. */
    Spec<?> spec();
}
