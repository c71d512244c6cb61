package dev.underway.kernel.swap;

import dev.underway.api.host.Settings;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.guard.Fault;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.store.Installed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one path that every wish goes down, and the wishes that faults lead to. */
public final class Dispatcher implements Supervisor.Remedies {
    private final Workshop shop;
    private final Ledger ledger;
    private final History history;
    private final Worker worker;
    private final Supervisor supervisor;
    private final Turns turns;
    private List<Runnable> afterEach = List.of();

    public Dispatcher(Workshop shop, Ledger ledger, History history, Worker worker, Settings settings) {
        this.shop = shop;
        this.ledger = ledger;
        this.history = history;
        this.worker = worker;
        this.turns = new Turns(shop);
        this.supervisor = new Supervisor(shop.core(), settings, this);
    }

    public Supervisor supervisor() {
        return supervisor;
    }

    public Turns turns() {
        return turns;
    }

    public Standing standing() {
        return ledger.standing();
    }

    public void afterEach(List<Runnable> actions) {
        afterEach = actions;
    }

    public void later(Runnable job) {
        worker.run(job);
    }

    /**
     * Worker thread.
     *
     * @param asked whether someone is waiting for the outcome
     * @param inspection gives the wish, or throws {@link Refusal}
     */
    public Outcome transact(Action action, boolean asked, Function<Standing, Wish> inspection) {
        return conclude(attempt(action, inspection), asked);
    }

    /** The first half of {@link #transact}, for a caller that decides what is told of it. */
    public Report attempt(Action action, Function<Standing, Wish> inspection) {
        return attempt(action, inspection, turns.next());
    }

    public Report attempt(Action action, Function<Standing, Wish> inspection, Swaps.@Nullable Turn turn) {
        Report report = new Transaction(shop, ledger, action, new Switchover(shop, ledger, supervisor, turns, turn))
                .run(inspection);
        if (turn != null && report.refusal().isPresent()) {
            String message = report.outcome(0).message();
            shop.core().gate().post(() -> turn.abandoned(message));
        }
        return report;
    }

    public Outcome conclude(Report report, boolean asked) {
        afterEach.forEach(Runnable::run);
        return tell(report, asked);
    }

    public Outcome tell(Report report, boolean asked) {
        return shop.requests().ended(history.record(report, asked));
    }

    @Override
    public void rollBack(Fault fault, Probation probation, Map<String, Memory> states) {
        later(() -> {
            Owner owner = fault.owner();
            String cause = "During probation, " + owner + " had a fault: " + fault.text() + ".";
            Standing now = ledger.standing();
            List<Installed.Entry> earlier = probation.before().stream()
                    .filter(entry -> now.installed()
                            .find(entry.current().id())
                            .filter(current ->
                                    current.enabled() && probation.after().contains(current.current()))
                            .isPresent())
                    .toList();
            if (owner.live() && !earlier.isEmpty()) {
                transact(
                        Action.ROLLBACK,
                        false,
                        standing ->
                                back(standing, earlier, probation, states).because(cause + " " + Problem.ASK_AUTHOR));
            }
            // If there was no way back, it is still live and muted.
            suspendNow(owner, Problem.sentence(fault.text()));
        });
    }

    @Override
    public void suspend(Owner owner, String cause) {
        later(() -> suspendNow(owner, cause));
    }

    private void suspendNow(Owner owner, String cause) {
        if (owner.live()) {
            String fix = "Its state is kept. Update it, or try it again: mod:enable " + owner.id();
            Problem problem = new Problem(ModState.SUSPENDED, cause, fix, null);
            transact(
                    Action.SUSPEND,
                    false,
                    now -> Wish.toHave(Action.SUSPEND, now.with(Map.of(owner.id(), problem)), List.of(owner.id()))
                            .because(problem.text()));
        }
    }

    private static Wish back(
            Standing now, List<Installed.Entry> earlier, Probation probation, Map<String, Memory> states) {
        Installed installed = now.installed();
        for (Installed.Entry entry : earlier) {
            installed = installed.with(entry);
        }
        // A mod that has been swapped again since has state that is none of this rollback's business.
        Map<String, Memory> kept = new HashMap<>(states);
        probation.owners().stream().filter(owner -> !owner.live()).forEach(owner -> kept.remove(owner.id()));
        List<String> mods = earlier.stream().map(entry -> entry.current().id()).toList();
        return Wish.toStart(Action.ROLLBACK, now.with(installed), mods).from(kept);
    }
}
