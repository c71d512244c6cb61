package dev.underway.audit;

import dev.underway.api.mods.Outcome;
import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;

/** Flight Recorder reads the fields. */
@Name("dev.underway.Transaction")
@Label("Mod Transaction")
@Description("One change of the set of mods, from planning until the old versions have stopped")
@Category("Underway")
@StackTrace(false)
final class TransactionEvent extends Event {
    @Label("Number")
    long number;

    @Label("Action")
    String action = "";

    @Label("Mods")
    String mods = "";

    @Label("Asked For By")
    String by = "";

    @Label("Done")
    boolean done;

    @Label("Pause of the Game Thread")
    @Timespan
    long pause;

    void commit(Outcome outcome, String who) {
        number = outcome.number();
        action = outcome.action();
        mods = String.join(" ", outcome.mods());
        by = who;
        done = outcome.done();
        pause = outcome.pause().toNanos();
        commit();
    }
}
