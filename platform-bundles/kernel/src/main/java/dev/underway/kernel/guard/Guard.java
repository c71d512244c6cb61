package dev.underway.kernel.guard;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls hooks so that what one throws is blamed on its owner and goes no further. Game thread; allocates nothing. */
public final class Guard {
    private static final int FAULTS_LOGGED_IN_FULL = 10;
    private static final int THEN_ONE_IN = 600;

    private final Journal journal;
    // Opaque access is as cheap as a field, and still lets the watchdog see a hook that is stuck.
    private final AtomicReference<@Nullable Owner> current = new AtomicReference<>();
    private final AtomicLong calls = new AtomicLong();
    private Consumer<Fault> supervisor = fault -> {};
    private @Nullable Consumer<Fault> commit;
    private volatile @Nullable Fault overdue;

    public Guard(Journal journal) {
        this.journal = journal;
    }

    public void reportTo(Consumer<Fault> listener) {
        supervisor = listener;
    }

    /** While a commit is set, faults go to it, and muted mods run, so that they get their removal hooks. */
    public void committing(@Nullable Consumer<Fault> listener) {
        commit = listener;
    }

    public boolean run(Owner owner, String what, Runnable hook) {
        return run(owner, what, (task, unused) -> task.run(), hook, hook);
    }

    public <T, A> boolean run(Owner owner, String what, BiConsumer<? super T, ? super A> hook, T target, A argument) {
        if (!admits(owner)) {
            return false;
        }
        Owner outer = enter(owner);
        try {
            hook.accept(target, argument);
            return true;
        } catch (Throwable thrown) {
            blame(owner, what, thrown);
            return false;
        } finally {
            leave(outer);
        }
    }

    public <T, A, R> R call(
            Owner owner,
            String what,
            BiFunction<? super T, ? super A, ? extends R> hook,
            T target,
            A argument,
            R fallback) {
        if (!admits(owner)) {
            return fallback;
        }
        Owner outer = enter(owner);
        try {
            R result = hook.apply(target, argument);
            return result == null ? fallback : result;
        } catch (Throwable thrown) {
            blame(owner, what, thrown);
            return fallback;
        } finally {
            leave(outer);
        }
    }

    /** Blames an owner for what its code threw outside a guarded call. */
    public void blame(Owner owner, String what, Throwable thrown) {
        Fault late = overdue;
        if (late == null || late.owner() != owner) {
            String trace = Faults.trace(thrown);
            report(new Fault(owner, "its " + what + " threw " + Faults.summary(trace), false), trace);
        }
    }

    boolean busy() {
        return current.getPlain() != null;
    }

    @Nullable
    Owner running() {
        return current.getOpaque();
    }

    long calls() {
        return calls.getOpaque();
    }

    /** Interrupts the game thread if it is still in the same call. The hook is blamed when it returns. */
    synchronized void interrupt(Thread gameThread, long call, Fault fault) {
        if (calls() == call && running() == fault.owner()) {
            overdue = fault;
            gameThread.interrupt();
        }
    }

    private boolean admits(Owner owner) {
        return owner.live() && (!owner.muted() || commit != null);
    }

    private @Nullable Owner enter(Owner owner) {
        Owner outer = current.getPlain();
        current.setOpaque(owner);
        calls.setOpaque(calls.getPlain() + 1);
        return outer;
    }

    private void leave(@Nullable Owner outer) {
        current.setOpaque(outer);
        Fault late = overdue;
        if (late != null) {
            synchronized (this) {
                overdue = null;
                Thread.interrupted();
            }
            report(late, "");
        }
    }

    private void report(Fault fault, String trace) {
        int count = fault.owner().countFault();
        if (count <= FAULTS_LOGGED_IN_FULL || count % THEN_ONE_IN == 0) {
            String message = "Fault " + count + " of " + fault.owner() + ": " + fault.text() + ".";
            journal.write(Journal.Level.ERROR, fault.owner().id(), message, trace);
        }
        if (fault.owner().isMod()) {
            (commit == null ? supervisor : commit).accept(fault);
        }
    }
}
