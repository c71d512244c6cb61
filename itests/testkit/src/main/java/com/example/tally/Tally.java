package com.example.tally;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Counts the seconds of play. */
@Component
public final class Tally {
    record Played(int seconds) {}

    @Activate
    public Tally(@Reference Mod mod) {
        State<Played> played = mod.state(StateSpec.of("played", new Played(0)));
        mod.every(Ticks.seconds(1), () -> played.update(last -> new Played(last.seconds() + 1)));
    }
}
