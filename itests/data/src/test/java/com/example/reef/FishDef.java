package com.example.reef;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.def.DefRef;
import dev.underway.api.def.Default;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The game's own type of def. */
public record FishDef(
        String label,
        @Default("1") double speed,
        Optional<DefRef<FishDef>> eats,
        List<Fin> fins,
        Optional<Home> home,
        Map<Id, Integer> drops,
        @Default("calm") Mood mood,
        @Default("1s") Ticks rest) {
    public FishDef {
        if (speed > 1_000) {
            throw new IllegalArgumentException("No fish is that fast.");
        }
    }

    public enum Mood {
        CALM,
        VERY_CROSS
    }

    public record Fin(int colour, @Default("false") boolean glows) {}

    public record Home(double top, double bottom) {}
}
