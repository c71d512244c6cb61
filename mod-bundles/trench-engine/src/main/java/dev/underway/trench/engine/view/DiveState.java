package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.trench.engine.world.Dives;
import org.jspecify.annotations.Nullable;

/** The dive, and its level mutator if it has one. */
public record DiveState(int number, @Nullable Rule mutator) {
    static DiveState of(Dives dives) {
        return new DiveState(
                dives.number(),
                dives.mutator()
                        .map(active -> new Rule(
                                active.id(),
                                Words.clip(active.name()),
                                Words.clip(active.description()),
                                active.placeholder()))
                        .orElse(null));
    }

    /** A level mutator. */
    public record Rule(Id id, String name, String description, boolean placeholder) {}
}
