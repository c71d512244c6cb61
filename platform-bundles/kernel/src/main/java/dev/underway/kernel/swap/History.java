package dev.underway.kernel.swap;

import dev.underway.api.mods.Notice;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.version.Core;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The transactions of this run, and the telling of each: to the log, and to the game's listeners. */
public final class History {
    private static final int KEPT = 1_000;

    private final Core core;
    private final Deque<Outcome> outcomes = new ArrayDeque<>();
    private long count;

    public History(Core core) {
        this.core = core;
    }

    /** @param asked whether someone is waiting for the outcome, and so needs no copy on the console */
    Outcome record(Report report, boolean asked) {
        Outcome outcome = add(report);
        Journal.Level level = asked ? Journal.Level.DEBUG : report.level();
        core.journal().write(level, "underway", outcome.message(), report.detail());
        List<Notice> notices = report.notices();
        core.gate().post(() -> notices.forEach(core.machinery().events()::publish));
        return outcome;
    }

    public synchronized List<Outcome> all() {
        return List.copyOf(outcomes);
    }

    private synchronized Outcome add(Report report) {
        Outcome outcome = report.outcome(++count);
        outcomes.add(outcome);
        if (outcomes.size() > KEPT) {
            outcomes.remove();
        }
        return outcome;
    }
}
