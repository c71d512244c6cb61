package dev.underway.soak;

/** What is wrong with a release. */
enum Flaw {
    NONE,
    CUT_SHORT,
    NO_JAR,
    BAD_MOD_JSON,
    LACKS_A_MOD,
    LACKS_A_CLASS,
    DOES_NOT_COMPILE,
    PATCH_ASTRAY,
    ACTIVATION_THROWS,
    ACTIVATION_HANGS,
    START_THROWS,
    MIGRATION_THROWS,
    /** It is accepted, and drops its state: sabotage for the check of state. */
    FORGETS
}
