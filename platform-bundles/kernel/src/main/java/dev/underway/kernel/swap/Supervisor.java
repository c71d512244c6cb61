package dev.underway.kernel.swap;

import dev.underway.api.host.Settings;
import dev.underway.kernel.guard.Fault;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.version.Core;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Decides what a fault leads to: a rollback during probation, a suspension when it repeats. Game thread. */
public final class Supervisor implements Consumer<Fault> {
    static final long WINDOW_TICKS = 600;

    /** The transactions that faults lead to. They are only asked for here. */
    interface Remedies {
        void rollBack(Fault fault, Probation probation, Map<String, Memory> states);

        void suspend(Owner owner, String cause);
    }

    private final Core core;
    private final Settings settings;
    private final Remedies remedies;
    private final Map<String, Probation> probations = new HashMap<>();
    private final Map<Owner, Deque<Long>> recent = new WeakHashMap<>();

    Supervisor(Core core, Settings settings, Remedies remedies) {
        this.core = core;
        this.settings = settings;
        this.remedies = remedies;
    }

    long probationEnd() {
        return core.scheduler().played() + settings.probation().count();
    }

    void watch(Probation probation) {
        for (Owner owner : probation.owners()) {
            probations.put(owner.id(), probation);
        }
    }

    @Override
    public void accept(Fault fault) {
        Owner owner = fault.owner();
        if (owner.muted() || !owner.live()) {
            return;
        }
        long now = core.scheduler().played();
        Probation probation = probations.get(owner.id());
        if (probation != null
                && probation.owners().contains(owner)
                && now <= probation.until()
                && settings.probation().count() > 0) {
            owner.mute();
            remedies.rollBack(
                    fault, probation, probation.loads() == core.state().loads() ? probation.states() : Map.of());
            return;
        }
        Deque<Long> ticks = recent.computeIfAbsent(owner, unused -> new ArrayDeque<>());
        ticks.removeIf(tick -> tick <= now - WINDOW_TICKS);
        ticks.add(now);
        if (fault.grave()) {
            suspend(owner, Problem.sentence(fault.text()));
        } else if (ticks.size() >= settings.faultLimit()) {
            suspend(
                    owner,
                    "It had " + ticks.size() + " faults within " + WINDOW_TICKS + " ticks. The last: " + fault.text()
                            + ".");
        }
    }

    public void suspend(Owner owner, String cause) {
        owner.mute();
        remedies.suspend(owner, cause);
    }
}
