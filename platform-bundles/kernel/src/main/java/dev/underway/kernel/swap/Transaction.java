package dev.underway.kernel.swap;

import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.plan.Plan;
import dev.underway.kernel.plan.Planner;
import dev.underway.kernel.plan.Relations;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one inspected wish through plan, stage, commit and retire, and leaves it on probation. Worker thread. */
final class Transaction {
    private final Workshop shop;
    private final Ledger ledger;
    private final Supervisor supervisor;
    private final Wish wish;
    private final Turns turns;
    private final Swaps.@Nullable Turn turn;
    private final Standing before;
    private final int withdrawals;
    private final Map<String, ModVersion> live;
    private final List<String> notes = new ArrayList<>();
    private long pauseNanos;

    /** Runs work on the game thread: in the next gap, or in a gap that is being held open. */
    private interface GameThread {
        void run(Supplier<Boolean> work);
    }

    Transaction(
            Workshop shop, Ledger ledger, Supervisor supervisor, Wish wish, Turns turns, Swaps.@Nullable Turn turn) {
        this.turns = turns;
        this.turn = turn;
        this.shop = shop;
        this.ledger = ledger;
        this.supervisor = supervisor;
        this.wish = wish;
        this.before = ledger.standing();
        this.withdrawals = shop.versions().withdrawals().get();
        this.live = Map.copyOf(shop.versions().live());
    }

    Report run() {
        Standing wanted = Relations.apply(
                wish.wanted(), live.keySet(), wish.start(), shop::declarationOf, shop.platformVersion());
        Plan plan;
        try {
            plan = plan(wanted);
        } catch (Refusal refusal) {
            return new Report(wish, before, live.keySet()).refused(refusal, before, notes, 0);
        }
        List<ModVersion> leaving = Versions.inStartOrder(live.values().stream()
                .filter(version -> plan.leaving().contains(version.id()))
                .toList());
        Staging staging = new Staging(shop, plan.required(), new Shortfalls(shop, before.installed(), wanted));
        Report report = new Report(wish, before, plan.leaving());
        leaving.forEach(version -> version.move(Stage.LIVE, Stage.LEAVING));
        try {
            ledger.prepare(wish.wanted().installed());
            staging.install(plan.arriving(), wish.adopted());
            if (plan.stopFirst()) {
                swapStoppingFirst(leaving, staging);
            } else {
                staging.start();
                commit(work -> inTurn(staging, work), leaving, staging, wish.states());
            }
        } catch (RuntimeException | Error failure) {
            staging.discard();
            leaving.forEach(version -> version.move(Stage.LEAVING, Stage.LIVE));
            return report.refused(refusalOf(failure), ledger.standing(), notes, pauseNanos);
        }
        List<String> started = staging.versions().stream().map(ModVersion::id).toList();
        ledger.publish(wanted.cleared(started).with(staging.dropped())).ifPresent(notes::add);
        if (!plan.stopFirst()) {
            notes.addAll(shop.retirement().retire(leaving));
        }
        Map<String, Problem> leftOut = new LinkedHashMap<>(wanted.barred());
        leftOut.entrySet()
                .removeIf(mod -> before.barred().containsKey(mod.getKey())
                        && !wish.subjects().contains(mod.getKey()));
        leftOut.putAll(staging.dropped());
        return report.done(ledger.standing(), started, leftOut, notes, pauseNanos);
    }

    private Plan plan(Standing wanted) {
        shop.requests().begun();
        shop.doorkeeper()
                .admit(before.installed(), wanted.installed(), shop.requests().acceptsNewSigners());
        Map<String, Artifact> running = new HashMap<>();
        live.forEach((mod, version) -> running.put(mod, version.artifact()));
        Function<String, Set<String>> usersOf =
                mod -> shop.wiring().usersOf(Objects.requireNonNull(live.get(mod))).stream()
                        .filter(user -> user.owner().live())
                        .map(ModVersion::id)
                        .collect(Collectors.toSet());
        return new Planner(wanted, running, shop.bundlesWithin(wanted.installed()), usersOf)
                .plan(wish.start(), wish.strict());
    }

    private void inTurn(Staging staging, Supplier<Boolean> work) {
        if (turn == null) {
            shop.core().gate().callQuietly(work);
        } else {
            turns.await(turn, staging.versions(), () -> {
                var unused = work.get();
                turn.committed();
            });
        }
    }

    /** Commits what is staged. A version that is not required and fails here is left out, and the rest tried again. */
    private void commit(GameThread game, List<ModVersion> leaving, Staging staging, Map<String, Memory> states) {
        while (true) {
            List<ModVersion> arriving = staging.versions();
            try {
                Commit commit = Commit.of(shop, supervisor, leaving, arriving, states);
                Trial trial = new Trial(wish, before.installed(), live.keySet(), arriving);
                game.run(() -> runBetweenTicks(commit, arriving, trial));
                notes.addAll(commit.notes());
                return;
            } catch (Refusal refusal) {
                if (arriving.stream().noneMatch(version -> version.id().equals(refusal.culprit()))) {
                    throw refusal;
                }
                staging.drop(refusal);
            }
        }
    }

    private boolean runBetweenTicks(Commit commit, List<ModVersion> arriving, Trial trial) {
        long start = System.nanoTime();
        try {
            boolean disturbed = shop.versions().withdrawals().get() != withdrawals;
            for (ModVersion version : arriving) {
                disturbed |= version.stoppedOutside();
            }
            if (disturbed) {
                throw new Refusal(
                        "", Problem.failed("A bundle was stopped by a Felix command meanwhile.", "Try again."));
            }
            commit.run();
            trial.begin(supervisor, shop.core().state().loads(), commit);
            return true;
        } finally {
            pauseNanos += System.nanoTime() - start;
        }
    }

    /** The game waits in one gap while the old versions stop and the new start, so that no tick runs with neither. */
    private void swapStoppingFirst(List<ModVersion> leaving, Staging staging) {
        if (turn != null) {
            turns.await(turn, staging.versions(), () -> {});
        }
        try (Gate.Hold hold = shop.core().gate().hold()) {
            commit(hold::call, leaving, restorer(), Map.of());
            long start = System.nanoTime() - pauseNanos;
            notes.addAll(shop.retirement().retire(leaving));
            try {
                staging.start();
                commit(hold::call, List.of(), staging, wish.states());
            } catch (RuntimeException | Error failure) {
                staging.discard();
                restore(hold, leaving);
                throw failure;
            } finally {
                pauseNanos = System.nanoTime() - start;
            }
            if (turn != null) {
                hold.call(() -> {
                    turn.committed();
                    return true;
                });
            }
        }
    }

    private void restore(Gate.Hold hold, List<ModVersion> stopped) {
        Staging again = restorer();
        again.install(stopped.stream().map(ModVersion::artifact).toList(), null);
        again.start();
        commit(hold::call, List.of(), again, Map.of());
        ledger.note(again.dropped());
        again.dropped().forEach((mod, problem) -> notes.add(mod + " could not start again. " + problem.text()));
    }

    private Staging restorer() {
        return new Staging(shop, Set.of(), new Shortfalls(shop, before.installed(), before));
    }

    static Refusal refusalOf(Throwable failure) {
        return failure instanceof Refusal refusal
                ? refusal
                : new Refusal(
                        "",
                        Problem.failed(
                                Problem.sentence("the platform itself failed: " + Faults.summary(failure)),
                                "Please report this, with logs/underway.log."),
                        Faults.trace(failure));
    }
}
