package dev.underway.api.patch;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A component whose annotated methods patch other methods, for as long as its mod runs. A patch runs on the thread that
 * called the method. Its parameters are the method's own, in order and as many as it needs, and those that are marked
 * {@link Self}, {@link Result}, {@link Field} or {@link Thrown}. Implement {@code Content} as well to choose a place in
 * the order.
 */
@ConsumerType
public interface Patches {}
