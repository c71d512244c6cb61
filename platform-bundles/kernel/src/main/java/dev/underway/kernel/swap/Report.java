package dev.underway.kernel.swap;

import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Notice;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.log.Journal;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the end of a transaction into a player's words: what happened, whose it is, and what to do. */
public final class Report {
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
    private boolean troubled;
    private @Nullable Refusal refusal;
    private Standing after;
    private List<String> notes = List.of();

    Report(Wish wish, Standing before, Set<String> leaving) {
        this(wish.action(), wish.subjects(), wish.wanted().installed(), wish.reason(), before, leaving);
    }

    private Report(
            Action action,
            List<String> subjects,
            Installed wanted,
            String reason,
            Standing before,
            Set<String> leaving) {
        this.action = action;
        this.subjects = subjects;
        this.wanted = wanted;
        this.reason = reason;
        this.before = before;
        this.after = before;
        this.leaving = leaving;
        mods.addAll(subjects);
    }

    /** For a change that did not get past inspection. */
    static Report refused(Action action, Standing now, Refusal refusal) {
        boolean ofMod = action != Action.INSTALL
                && action != Action.SWAP
                && !refusal.culprit().isEmpty();
        return ofMod
                ? new Report(Wish.toHave(action, now, List.of(refusal.culprit())), now, Set.of())
                        .refused(refusal, now, List.of(), 0)
                : unreadable(
                        action,
                        now,
                        refusal,
                        now.stateOf(refusal.culprit()) == ModState.ACTIVE ? List.of(refusal.culprit()) : List.of());
    }

    /** For a file that could not be read as a mod, with the mods that go on running in its place. */
    public static Report unreadable(Action action, Standing now, Refusal refusal, List<String> running) {
        List<String> file = refusal.culprit().isEmpty() ? List.of() : List.of(refusal.culprit());
        Report report = new Report(Wish.toHave(action, now, file), now, Set.of());
        report.mods.addAll(running);
        return report.explain(refusal, file, running);
    }

    /** Indents all lines but the first. */
    public static String indented(String text) {
        return text.replace("\n", "\n  ");
    }

    /** The same refusal, told of these mods alone. */
    public Report about(Action told, List<String> some) {
        return new Report(told, some, wanted, reason, before, leaving)
                .refused(Objects.requireNonNull(refusal), after, notes, pauseNanos);
    }

    /** A change that was done for a reason which is no trouble. */
    public Report expected() {
        troubled &= !done;
        return this;
    }

    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    Report done(Standing after, List<String> started, Map<String, Problem> dropped, List<String> notes, long pause) {
        done = true;
        pauseNanos = pause;
        troubled = !dropped.isEmpty() || !reason.isEmpty();
        if (action == Action.START_UP) {
            lines.add(started.size() + (started.size() == 1 ? " mod" : " mods") + " started.");
        } else if (subjects.isEmpty()) {
            lines.add("No mod had to change.");
        }
        subjects.stream().filter(mod -> !dropped.containsKey(mod)).forEach(mod -> headline(mod, after));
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
            String told = indented(text + " " + problem.text());
            lines.add(subjects.contains(mod) ? told : "  " + indented(told));
            boolean broken = subjects.contains(mod) && problem.state() == ModState.FAILED;
            notices.add(new Notice(broken ? Notice.Type.REFUSED : Notice.Type.STOPPED, mod, withCause(text, problem)));
        });
        notes.forEach(note -> lines.add("  " + note));
        return this;
    }

    Report refused(Refusal why, Standing now, List<String> remarks, long pause) {
        pauseNanos = pause;
        after = now;
        notes = remarks;
        return explain(
                why,
                subjects.stream()
                        .map(action == Action.ROLLBACK ? this::oldLabel : this::label)
                        .toList(),
                subjects.stream()
                        .filter(mod -> now.stateOf(mod) == ModState.ACTIVE && leaving.contains(mod))
                        .toList());
    }

    private Report explain(Refusal why, List<String> named, List<String> stillRunning) {
        refusal = why;
        troubled = true;
        detail = why.detail();
        String headline = notDone(named, stillRunning);
        lines.add(headline);
        String culprit = why.culprit();
        if (!culprit.isEmpty() && !subjects.equals(List.of(culprit))) {
            String role = subjects.contains(culprit) ? "" : ", which has to restart with this change,";
            lines.add("  " + label(culprit) + role + " could not start.");
        }
        lines.add("  " + why.problem().forUser());
        notes.forEach(note -> lines.add("  " + note));
        notices.add(new Notice(
                Notice.Type.REFUSED,
                subjects.isEmpty() ? culprit : subjects.get(0),
                withCause(headline, why.problem())));
        return this;
    }

    /** While a mod is worked on, the version that is refused and the one that runs have the same number. */
    private String notDone(List<String> named, List<String> stillRunning) {
        List<String> rebuilt = stillRunning.stream()
                .filter(mod -> action != Action.ROLLBACK
                        && label(mod).equals(oldLabel(mod))
                        && !wanted.current(mod).equals(before.installed().current(mod))
                        && wanted.find(mod).isPresent())
                .map(this::oldLabel)
                .toList();
        List<String> refused = named.stream()
                .map(mod -> rebuilt.contains(mod) ? "the new build of " + mod : mod)
                .toList();
        List<String> running = stillRunning.stream()
                .map(this::oldLabel)
                .map(mod -> named.equals(List.of(mod))
                        ? (rebuilt.isEmpty() ? "it" : "the old one")
                        : rebuilt.contains(mod) ? "the old build of " + mod : mod)
                .toList();
        return (named.isEmpty()
                        ? "Nothing was "
                        : listed(refused, "was not ", "were not ").replaceFirst("^the new build", "The new build"))
                + action.participle()
                + (running.isEmpty() ? "." : "; " + listed(running, "is", "are") + " still running.");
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

    /** How much it matters to a user who did not ask for it. */
    Journal.Level level() {
        return troubled ? Journal.Level.WARN : notices.isEmpty() ? Journal.Level.DEBUG : Journal.Level.INFO;
    }

    private static String withCause(String text, Problem problem) {
        List<String> cause = problem.cause().lines().toList();
        return text + " " + cause.get(cause.size() > 1 && cause.get(1).startsWith(Declaration.FILE) ? 1 : 0);
    }

    private static String version(Installed.@Nullable Entry from, Installed.Entry to) {
        boolean rebuilt = from != null
                && from.current().version().equals(to.current().version())
                && !from.current().equals(to.current());
        return (rebuilt ? "another build of " : "") + to.current().version();
    }

    private void headline(String mod, Standing after) {
        ModState was = before.stateOf(mod);
        ModState is = after.stateOf(mod);
        Installed.Entry old = before.installed().mods().get(mod);
        Installed.Entry next = wanted.mods().get(mod);
        if (next == null) {
            say(Notice.Type.STOPPED, mod, oldLabel(mod) + " was removed.");
        } else if (action == Action.ROLLBACK) {
            say(Notice.Type.ROLLED_BACK, mod, oldLabel(mod) + " was rolled back to " + version(old, next) + ".");
        } else if (is == ModState.SUSPENDED) {
            say(Notice.Type.SUSPENDED, mod, label(mod) + " was suspended.");
        } else if (old == null) {
            boolean running = is == ModState.ACTIVE;
            say(
                    running ? Notice.Type.STARTED : Notice.Type.STOPPED,
                    mod,
                    label(mod)
                            + (running
                                    ? " was installed."
                                    : " was installed, and is " + is.name().toLowerCase(Locale.ROOT) + "."));
        } else if (is == ModState.ACTIVE
                && (leaving.contains(mod) || !old.current().equals(next.current()))) {
            say(Notice.Type.SWAPPED, mod, oldLabel(mod) + " was swapped for " + version(old, next) + ".");
        } else if (is == was && !old.current().equals(next.current())) {
            lines.add(oldLabel(mod) + " was replaced by " + version(old, next) + ", and is still "
                    + is.name().toLowerCase(Locale.ROOT) + ".");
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
}
