package dev.underway.kernel.own;

import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.log.Journal;

/** What the scopes of one platform share. */
public record Machinery(Gate gate, Guard guard, Journal journal, Scheduler scheduler, EventBus events) {
    public static Machinery around(Journal journal) {
        Guard guard = new Guard(journal);
        return new Machinery(new Gate(guard), guard, journal, new Scheduler(), new EventBus());
    }
}
