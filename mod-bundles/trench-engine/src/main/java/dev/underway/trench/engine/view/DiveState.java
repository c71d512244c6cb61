package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.engine.run.Run;
import dev.underway.trench.engine.world.World;
import org.jspecify.annotations.Nullable;

/** The dive, with its level mutator and its disaster if it has them. */
public record DiveState(
        int number,
        int spareHulls,
        DiveEnded.Ending ending,
        @Nullable Rule mutator,
        @Nullable Warning disaster) {
    static DiveState of(World world) {
        Run run = world.run();
        return new DiveState(
                run.dive(),
                run.spareHulls(),
                run.ending(),
                world.kit()
                        .levelMutators()
                        .active()
                        .map(active -> new Rule(
                                active.id(),
                                Words.clip(active.name()),
                                Words.clip(active.description()),
                                active.placeholder()))
                        .orElse(null),
                world.kit()
                        .disasters()
                        .current()
                        .filter(DisasterInfo::announced)
                        .map(Warning::of)
                        .orElse(null));
    }

    /** A level mutator. */
    public record Rule(Id id, String name, String description, boolean placeholder) {}

    /** A disaster: its announcement, and then what it is. */
    public record Warning(Id id, String title, String text, boolean started) {
        private static Warning of(DisasterInfo disaster) {
            boolean started = disaster.started();
            return new Warning(
                    disaster.id(),
                    Words.clip(started ? disaster.name() : disaster.firstLine()),
                    Words.clip(started ? disaster.description() : disaster.secondLine()),
                    started);
        }
    }
}
