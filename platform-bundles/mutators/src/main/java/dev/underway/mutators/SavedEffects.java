package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.kit.mutator.Lifetime;
import java.util.List;

/** The applications on one entity, as a save holds them. */
record SavedEffects(List<One> effects) {
    /** One application. Its number gives its age among all the others. */
    record One(
            long number,
            Id mutator,
            boolean inherited,
            Payload payload,
            Lifetime remaining,
            Traits traits,
            int stacks) {

        One numbered(long other) {
            return new One(other, mutator, inherited, payload, remaining, traits, stacks);
        }
    }
}
