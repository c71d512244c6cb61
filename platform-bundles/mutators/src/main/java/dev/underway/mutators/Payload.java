package dev.underway.mutators;

import dev.underway.api.state.Data;

/**
 * An application's data, as the given version of the given mod's record wrote it. It is never rewritten: each version
 * migrates from this, so that a rollback finds what it left.
 */
record Payload(String mod, int version, Data data) {}
