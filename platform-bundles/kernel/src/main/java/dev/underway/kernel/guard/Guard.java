package dev.underway.kernel.guard;

import dev.underway.api.content.Refused;
import dev.underway.kernel.guard.Calls.Frame;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls hooks so that what one throws is blamed on its owner and goes no further. Game thread; allocates nothing. */
public final class Guard {
    private static final int FAULTS_LOGGED_IN_FULL = 10;
    private static final int THEN_ONE_IN = 600;
    private static final int DEEPEST_TO_BLAME_FOR_OVERFLOW = 16;

    private final Journal journal;
    private final Calls calls = new Calls();
    private final Meter meter = new Meter();
    private Consumer<Fault> supervisor = fault -> {};
    private @Nullable Consumer<Fault> commit;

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
        Frame frame = calls.enter(owner);
        try {
            hook.accept(target, argument);
            return true;
        } catch (Throwable thrown) {
            failed(frame, owner, what, thrown);
            return false;
        } finally {
            leave(frame);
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
        Frame frame = calls.enter(owner);
        try {
            R result = hook.apply(target, argument);
            return result == null ? fallback : result;
        } catch (Throwable thrown) {
            failed(frame, owner, what, thrown);
            return fallback;
        } finally {
            leave(frame);
        }
    }

    /** Blames an owner for what its code threw outside a guarded call. */
    public void blame(Owner owner, String what, Throwable thrown) {
        blameLater(owner, what, thrown).run();
    }

    /** Reads an exception on any thread, and returns the rest of the blame, for the game thread. */
    Runnable blameLater(Owner owner, String what, Throwable thrown) {
        if (thrown instanceof Stopped stopped) {
            Fault fault = new Fault(owner, String.valueOf(stopped.getMessage()), true);
            return stopped.reported() ? () -> {} : () -> report(fault, "");
        }
        String trace = Faults.trace(thrown);
        if (thrown instanceof Refused refused) {
            String cause = Faults.printable(String.valueOf(refused.getMessage()));
            Fault refusal = new Fault(
                    owner, "the " + what + " is not accepted. " + cause, false, Faults.printable(refused.fix()));
            return () -> report(refusal, trace);
        }
        Fault fault = new Fault(
                owner, "its " + what + " threw " + Faults.summary(trace), thrown instanceof StackOverflowError);
        return () -> report(fault, trace);
    }

    public Meter meter() {
        return meter;
    }

    /** See {@link Brakes#timed}. */
    <T> T timed(Owner owner, Callable<T> work) throws Exception {
        Frame frame = calls.enter(owner);
        Fault stopped;
        T result;
        try {
            result = work.call();
        } catch (Throwable thrown) {
            stopped = end(frame);
            if (stopped == null) {
                throw thrown;
            }
            throw new Stopped(stopped.text(), false);
        }
        stopped = end(frame);
        if (stopped != null) {
            throw new Stopped(stopped.text(), false);
        }
        return result;
    }

    boolean busy() {
        return calls.busy();
    }

    Calls calls() {
        return calls;
    }

    boolean admits(Owner owner) {
        return owner.runs() || (commit != null && owner.live());
    }

    void failed(Frame frame, Owner owner, String what, Throwable thrown) {
        // Hooks that set each other off without end are blamed further out, where there is stack left to do it.
        if (thrown instanceof StackOverflowError overflow && frame.index > DEEPEST_TO_BLAME_FOR_OVERFLOW) {
            throw overflow;
        }
        if (!frame.stopping()) {
            blame(owner, what, thrown);
        }
    }

    void leave(Frame frame) {
        if (frame.stop == null) {
            calls.leave(frame);
        } else {
            Fault stopped = end(frame);
            if (stopped != null) {
                report(stopped, "");
            }
        }
    }

    /** Leaves a call, and says why if it was stopped. A stop that came too late for an earlier call is dropped. */
    private @Nullable Fault end(Frame frame) {
        Stop stop = frame.stop;
        boolean stopped = stop != null && !stop.over();
        calls.leave(frame);
        if (stop == null) {
            return null;
        }
        frame.stop = null;
        if (stop.release()) {
            Thread.interrupted();
        }
        return stopped ? stop.fault() : null;
    }

    void report(Fault fault, String trace) {
        meter.fault(fault.owner());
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
