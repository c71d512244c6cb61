package dev.underway.kernel.swap;

import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.version.ModVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gets one transaction's {@link Commit} run on the game thread, when its turn has come. Worker thread. */
final class Switchover {
    private final Workshop shop;
    private final Ledger ledger;
    private final Supervisor supervisor;
    private final Turns turns;
    private final Swaps.@Nullable Turn turn;
    private final List<String> notes = new ArrayList<>();
    private int withdrawals;
    private long pauseNanos;

    /** Runs work on the game thread: in the next gap, or in a gap that is being held open. */
    private interface GameThread {
        void run(Supplier<Boolean> work);
    }

    Switchover(Workshop shop, Ledger ledger, Supervisor supervisor, Turns turns, Swaps.@Nullable Turn turn) {
        this.shop = shop;
        this.ledger = ledger;
        this.supervisor = supervisor;
        this.turns = turns;
        this.turn = turn;
    }

    /** A bundle that a Felix command stops from now on makes the plan stale. */
    void begin() {
        withdrawals = shop.versions().withdrawals().get();
    }

    List<String> notes() {
        return notes;
    }

    long pauseNanos() {
        return pauseNanos;
    }

    void commit(
            List<ModVersion> leaving,
            Staging staging,
            Map<String, Memory> states,
            Function<List<ModVersion>, Trial> probation) {
        commit(work -> inTurn(staging, work), leaving, staging, states, probation);
    }

    /** The game waits in one gap while the old versions stop and the new start, so that no tick runs with neither. */
    void commitStoppingFirst(
            List<ModVersion> leaving,
            Staging staging,
            Map<String, Memory> states,
            Function<List<ModVersion>, Trial> probation) {
        if (turn != null) {
            turns.await(turn, staging.versions(), () -> {});
        }
        try (Gate.Hold hold = shop.core().gate().hold()) {
            commit(hold::call, leaving, emptyStaging(), Map.of(), probation);
            long start = System.nanoTime() - pauseNanos;
            notes.addAll(shop.retirement().retire(leaving));
            try {
                staging.start();
                commit(hold::call, List.of(), staging, states, probation);
            } catch (RuntimeException | Error failure) {
                staging.discard();
                restore(hold, leaving, probation);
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

    /** A version that is not required and fails here is left out, and the rest tried again. */
    private void commit(
            GameThread game,
            List<ModVersion> leaving,
            Staging staging,
            Map<String, Memory> states,
            Function<List<ModVersion>, Trial> probation) {
        while (true) {
            List<ModVersion> arriving = staging.versions();
            try {
                Commit commit = Commit.of(shop, supervisor, leaving, arriving, states);
                Trial trial = probation.apply(arriving);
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

    private void restore(Gate.Hold hold, List<ModVersion> stopped, Function<List<ModVersion>, Trial> probation) {
        Staging again = emptyStaging();
        again.install(stopped.stream().map(ModVersion::artifact).toList(), null);
        again.start();
        commit(hold::call, List.of(), again, Map.of(), probation);
        ledger.note(again.dropped());
        again.dropped().forEach((mod, problem) -> notes.add(mod + " could not start again. " + problem.text()));
    }

    private Staging emptyStaging() {
        Standing now = ledger.standing();
        return new Staging(shop, Set.of(), new Shortfalls(shop, now.installed(), now));
    }
}
