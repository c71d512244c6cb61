package dev.underway.kit.mutator;

/** Which entities an application affects. */
public enum Reach {
    ENTITY,
    /** The entity and all that are under it now. Each gets an application of its own, and keeps it if it is moved. */
    WITH_CHILDREN,
    /** The entity, and whatever is under it at any time. There is one application, and it is the entity's. */
    INHERITED
}
