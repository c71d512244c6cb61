package dev.underway.kernel.guard;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Names a mod whose hook holds the game thread too long, and interrupts the hook. */
public final class Watchdog implements AutoCloseable {
    // Samples are counted, not time, so that a long collection or a stopped JVM counts as one.
    private static final int SAMPLES = 8;

    private final Guard guard;
    private final Gate gate;
    private final Journal journal;
    private final Duration limit;
    private final Thread thread = new Thread(this::watch, "underway-watchdog");

    public Watchdog(Guard guard, Gate gate, Journal journal, Duration limit) {
        this.guard = guard;
        this.gate = gate;
        this.journal = journal;
        this.limit = limit;
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        long seen = -1;
        int unchanged = 0;
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(limit.toNanos() / SAMPLES);
            long call = guard.calls();
            Owner owner = guard.running();
            unchanged = call == seen && owner != null && owner.isMod() ? unchanged + 1 : 0;
            seen = call;
            if (owner != null && unchanged > 0 && unchanged % SAMPLES == 0 && !debugged()) {
                Thread game = gate.gameThread();
                String text = "a hook held the game for over " + limit.toMillis() + " ms" + Faults.place(game);
                if (unchanged == SAMPLES) {
                    journal.write(
                            Journal.Level.ERROR, owner.id(), owner + " is stuck: " + text + ".", Faults.stack(game));
                }
                guard.interrupt(game, call, new Fault(owner, text, true));
            }
        }
    }

    /** A breakpoint in a hook looks like a hang. */
    private static boolean debugged() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(argument -> argument.contains("jdwp"));
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
