package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Call;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stops a thread in mod code, at the checkpoints that were woven into it. Any thread. */
public final class Brakes {
    private record Cancelled(Thread thread, Owner owner, BooleanSupplier over, AtomicLong nanos) {}

    private final Guard guard;
    private final Gate gate;
    private final Journal journal;
    private final Map<ClassLoader, Lever> levers = Collections.synchronizedMap(new WeakHashMap<>());
    private final List<Stop> stops = new CopyOnWriteArrayList<>();
    private final List<Cancelled> cancelled = new CopyOnWriteArrayList<>();

    public Brakes(Guard guard, Gate gate, Journal journal) {
        this.guard = guard;
        this.gate = gate;
        this.journal = journal;
    }

    public @Nullable Lever leverOf(ClassLoader loader) {
        return levers.get(loader);
    }

    public void add(ClassLoader loader, Lever lever) {
        levers.put(loader, lever);
    }

    /** What a checkpoint does while its lever is pulled: nothing, unless this very thread is being stopped. */
    public void check() {
        for (Stop stop : stops) {
            if (stop.thread() == Thread.currentThread() && stop.applies()) {
                throw new Stopped(stop.fault().text(), true);
            }
        }
    }

    /** Takes the place of a mod's call to end the JVM, and returns what that call throws instead. */
    public Error refuseExit(String call) {
        String stack = Faults.stack(Thread.currentThread());
        String text = "it tried to end the game with " + call + Faults.place(stack);
        List<Call> calls = gate.onGameThread() ? guard.calls().current() : List.of();
        Call hook = calls.isEmpty() ? null : calls.get(calls.size() - 1);
        if (hook != null && hook.owner().isMod()) {
            // The code after an exit was never meant to run, so catching the error does not bring the hook back.
            if (!hook.frame().stopping()) {
                journal.write(Journal.Level.DEBUG, hook.owner().id(), hook.owner() + " called " + call + ".", stack);
                stop(hook, text);
            }
        } else {
            Owner owner = outermostMod();
            if (owner != null) {
                gate.post(() -> guard.report(new Fault(owner, text, true), stack));
            }
        }
        return new Stopped(text, true);
    }

    /** Runs a mod's code whose failure the caller deals with. On the game thread, it has the time that a hook has. */
    public <T> T timed(Owner owner, Callable<T> work) throws Exception {
        return gate.onGameThread() ? guard.timed(owner, work) : work.call();
    }

    /** Stops work that is no hook, until it is over. */
    public void stop(Thread thread, Owner owner, String why, BooleanSupplier over) {
        begin(new Stop(thread, new Fault(owner, why, true), over, () -> true));
    }

    /** Stops work that has been cancelled, if it goes on for longer than a hook may. */
    public void stopUnlessItEnds(Thread thread, Owner owner, BooleanSupplier over) {
        cancelled.add(new Cancelled(thread, owner, over, new AtomicLong()));
    }

    /** The guard reports the fault when the call returns. */
    void stop(Call call, String why) {
        Calls calls = guard.calls();
        Stop stop = new Stop(
                gate.gameThread(),
                new Fault(call.owner(), why, true),
                () -> calls.returned(call),
                () -> calls.innermost(call));
        call.frame().stop = stop;
        begin(stop);
    }

    /** Lets time pass for the threads that have been told to end. Watchdog's thread. */
    void pass(long nanos, long budget) {
        if (cancelled.isEmpty() && stops.isEmpty()) {
            return;
        }
        cancelled.removeIf(work -> work.over().getAsBoolean());
        for (Cancelled work : cancelled) {
            if (work.nanos().addAndGet(nanos) >= budget) {
                overran(work);
            }
        }
        for (Stop stop : List.copyOf(stops)) {
            if (stop.over()) {
                stop.release();
                stops.remove(stop);
            } else if (stop.ignoredFor(nanos)) {
                press(stop);
            }
        }
    }

    private void overran(Cancelled work) {
        work.nanos().set(0);
        if (!Debugger.attached()) {
            cancelled.remove(work);
            String why = "its async work went on after it was cancelled" + Faults.place(work.thread());
            journal.write(
                    Journal.Level.WARN,
                    work.owner().id(),
                    "A thread of " + work.owner() + " is being stopped: " + why + ".",
                    Faults.stack(work.thread()));
            stop(work.thread(), work.owner(), why, work.over());
        }
    }

    private void begin(Stop stop) {
        stops.add(stop);
        stop.pull(levers(lever -> lever.owner() == stop.fault().owner()));
    }

    private void press(Stop stop) {
        StackTraceElement[] stack = stop.thread().getStackTrace();
        List<Lever> inUse = levers(lever -> lever.isOn(stack));
        stop.pull(inUse);
        // Another thread with no mod on its stack is back in Felix, whose waits for its locks an interrupt would fail.
        if (!inUse.isEmpty() || stop.thread() == gate.gameThread()) {
            stop.interrupt();
        }
    }

    /** The mod that started what this thread is doing, and not a library that it called. */
    private @Nullable Owner outermostMod() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(
                                frame -> levers.get(frame.getDeclaringClass().getClassLoader()))
                        .filter(Objects::nonNull)
                        .reduce((inner, outer) -> outer))
                .map(Lever::owner)
                .orElse(null);
    }

    private List<Lever> levers(Predicate<Lever> wanted) {
        synchronized (levers) {
            return levers.values().stream().filter(wanted).toList();
        }
    }
}
