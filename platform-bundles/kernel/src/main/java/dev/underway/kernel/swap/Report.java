package dev.underway.kernel.swap;

import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Notice;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Installed;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Puts the end of a transaction into a player's words: what happened, whose it is, and what to do. */
final class Report {
    private final Action action;
    private final List<String> subjects;
    private final Installed wanted;
    private final String reason;
    private final Standing before;
    private final Set<String> leaving;
    private final List<String> lines = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Set<String> mods = new LinkedHashSet<>();
    private String detail = "";
    private boolean done;
    private long pauseNanos;

    Report(Wish wish, Standing before, Set<String> leaving) {
        this.action = wish.action();
        this.subjects = wish.subjects();
        this.wanted = wish.wanted().installed();
        this.reason = wish.reason();
        this.before = before;
        this.leaving = leaving;
        mods.addAll(subjects);
    }

    /** For a change that did not get past inspection. */
    static Report refused(Action action, Standing now, Refusal refusal) {
        List<String> named = refusal.culprit().isEmpty() ? List.of() : List.of(refusal.culprit());
        return new Report(Wish.toHave(action, now, named), now, Set.of()).refused(refusal, now, List.of(), 0);
    }

    Report done(Standing after, List<String> started, Map<String, Problem> dropped, List<String> notes, long pause) {
        done = true;
        pauseNanos = pause;
        if (subjects.isEmpty()) {
            lines.add(started.size() + (started.size() == 1 ? " mod" : " mods") + " started.");
        }
        subjects.forEach(mod -> headline(mod, after));
        if (!reason.isEmpty()) {
            lines.add("  " + reason);
        }
        for (String mod : started) {
            if (mods.add(mod) && action != Action.START_UP) {
                lines.add(
                        "  " + label(mod) + (leaving.contains(mod) ? " was restarted with it." : " has started too."));
            }
        }
        dropped.forEach((mod, problem) -> {
            mods.add(mod);
            String text = label(mod) + (problem.state() == ModState.BLOCKED ? " is blocked." : " failed to start.");
            lines.add("  " + text + " " + problem.text());
            notices.add(new Notice(Notice.Type.STOPPED, mod, text));
        });
        notes.forEach(note -> lines.add("  " + note));
        return this;
    }

    Report refused(Refusal refusal, Standing after, List<String> notes, long pause) {
        pauseNanos = pause;
        detail = refusal.detail();
        List<String> running = subjects.stream()
                .filter(mod -> after.stateOf(mod) == ModState.ACTIVE)
                .map(this::oldLabel)
                .toList();
        List<String> named = subjects.stream()
                .map(action == Action.ROLLBACK ? this::oldLabel : this::label)
                .toList();
        String headline = (named.isEmpty() ? "Nothing was " : listed(named, "was not ", "were not "))
                + action.participle()
                + (running.isEmpty() ? "." : "; " + listed(running, "is", "are") + " still running.");
        lines.add(headline);
        String culprit = refusal.culprit();
        if (!culprit.isEmpty() && !subjects.equals(List.of(culprit))) {
            String role = subjects.contains(culprit) ? "" : ", which has to restart with this change,";
            lines.add("  " + label(culprit) + role + " could not start.");
        }
        lines.add("  " + refusal.problem().cause());
        lines.add("  " + refusal.problem().fix());
        notes.forEach(note -> lines.add("  " + note));
        notices.add(new Notice(Notice.Type.REFUSED, subjects.isEmpty() ? culprit : subjects.get(0), headline));
        return this;
    }

    Outcome outcome(long number) {
        return new Ended(
                number,
                Instant.now(),
                action.word(),
                done,
                List.copyOf(mods),
                String.join("\n", lines),
                Duration.ofNanos(pauseNanos));
    }

    List<Notice> notices() {
        return notices;
    }

    String detail() {
        return detail;
    }

    /** Whether there is more to say than that all went well. */
    boolean eventful() {
        return !notices.isEmpty() || lines.size() > 1;
    }

    private void headline(String mod, Standing after) {
        ModState was = before.stateOf(mod);
        ModState is = after.stateOf(mod);
        Installed.Entry old = before.installed().mods().get(mod);
        Installed.Entry next = wanted.mods().get(mod);
        if (next == null) {
            say(Notice.Type.STOPPED, mod, oldLabel(mod) + " was removed.");
        } else if (action == Action.ROLLBACK) {
            say(
                    Notice.Type.ROLLED_BACK,
                    mod,
                    oldLabel(mod) + " was rolled back to " + next.current().version() + ".");
        } else if (is == ModState.SUSPENDED) {
            say(Notice.Type.SUSPENDED, mod, label(mod) + " was suspended.");
        } else if (old == null) {
            boolean running = is == ModState.ACTIVE;
            say(
                    running ? Notice.Type.STARTED : Notice.Type.STOPPED,
                    mod,
                    label(mod) + (running ? " was installed." : " was installed, and is not started yet."));
        } else if (is == ModState.ACTIVE
                && (leaving.contains(mod) || !old.current().equals(next.current()))) {
            say(
                    Notice.Type.SWAPPED,
                    mod,
                    oldLabel(mod) + " was swapped for " + next.current().version() + ".");
        } else if (is == was) {
            lines.add(label(mod) + " is " + is.name().toLowerCase(Locale.ROOT) + " already.");
        } else if (is == ModState.ACTIVE) {
            say(Notice.Type.STARTED, mod, label(mod) + " was enabled.");
        } else {
            say(Notice.Type.STOPPED, mod, label(mod) + (is == ModState.DISABLED ? " was disabled." : " was stopped."));
        }
    }

    private void say(Notice.Type type, String mod, String text) {
        lines.add(text);
        notices.add(new Notice(type, mod, text));
    }

    private String label(String mod) {
        return wanted.find(mod).map(entry -> entry.current().toString()).orElseGet(() -> oldLabel(mod));
    }

    private String oldLabel(String mod) {
        return before.installed()
                .find(mod)
                .map(entry -> entry.current().toString())
                .orElse(mod);
    }

    private static String listed(List<String> names, String singular, String plural) {
        int last = names.size() - 1;
        return last == 0
                ? names.get(0) + " " + singular
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " " + plural;
    }

    private record Ended(
            long number, Instant time, String action, boolean done, List<String> mods, String message, Duration pause)
            implements Outcome {}
}
