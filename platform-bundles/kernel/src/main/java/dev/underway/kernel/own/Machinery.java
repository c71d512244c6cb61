package dev.underway.kernel.own;

import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.log.Journal;

/** What the scopes of one platform share. */
public record Machinery(Gate gate, Guard guard, Brakes brakes, Journal journal, Scheduler scheduler, EventBus events) {
    public static Machinery around(Journal journal) {
        Guard guard = new Guard(journal);
        Gate gate = new Gate(guard);
        return new Machinery(
                gate, guard, new Brakes(guard, gate, journal), journal, new Scheduler(), new EventBus(guard));
    }
}
