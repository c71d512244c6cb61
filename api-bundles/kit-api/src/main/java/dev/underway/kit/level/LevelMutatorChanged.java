package dev.underway.kit.level;

import dev.underway.api.Id;
import java.util.Optional;

/** Published when another level mutator, or none, has become the active one. A host passes the name on to its peers. */
public record LevelMutatorChanged(Optional<Id> active) {
    /** For {@link LevelMutators#follow}. */
    public String name() {
        return active.map(Id::toString).orElse("");
    }
}
