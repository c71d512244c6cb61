package dev.underway.mutators;

import dev.underway.kit.mutator.MutatorSpec;
import java.util.Optional;

/** What a mutator's spec says of its applications, kept with each so that it is known while the mod is away. */
record Traits(boolean unique, boolean absorbable, boolean saved, Optional<MutatorSpec.Icon> icon) {
    static Traits of(MutatorSpec<?> spec) {
        return new Traits(spec.unique(), spec.absorbable(), spec.saved(), spec.icon());
    }
}
