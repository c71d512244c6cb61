package dev.underway.kit.modifier;

/** Who learns that a modifier was added or removed. */
public enum Audience {
    LOCAL,
    /** A {@link ModifierRelay} is published too, for whatever connects the peers. */
    ALL_PEERS
}
