package dev.underway.kit.mutator;

import dev.underway.api.Id;

/** One icon on the HUD, for all applications of a mutator to an entity, with the lifetime of the one that lasts longest. */
public record Buff(Id mutator, MutatorSpec.Icon icon, int stacks, Lifetime remaining, boolean placeholder) {}
