package dev.underway.trench.api;

import org.osgi.annotation.versioning.ProviderType;

/** An entity's place in the sea. A sub-construct is carried by its parent, and only turns. Game thread. */
@ProviderType
public interface Body {
    /** Its middle. */
    Vec position();

    /** In metres a second. */
    Vec velocity();

    /** How far it reaches from its middle. */
    double size();

    /** The place that it points at. For the piloted vehicle that is the mouse. */
    Vec target();

    void target(Vec place);

    /** The direction from its middle to its target, with a length of 1. */
    Vec aim();

    /** Swims this way until told otherwise. A length of 1 or more means top speed. */
    void steer(Vec direction);

    /** Adds to its velocity at once. The water then slows it. */
    void push(Vec velocity);
}
