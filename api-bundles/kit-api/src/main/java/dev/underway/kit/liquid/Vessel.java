package dev.underway.kit.liquid;

/** What sort of container an entity is. */
public enum Vessel {
    PLAIN,
    /** A container that injects. */
    SYRINGE,
    /** A living body, which takes liquid from a syringe and in which liquids wear off. */
    BODY
}
