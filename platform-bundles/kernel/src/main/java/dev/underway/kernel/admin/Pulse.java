package dev.underway.kernel.admin;

import dev.underway.kernel.guard.Meter;
import dev.underway.kernel.leak.Leaks;
import dev.underway.kernel.spi.Vitals;
import dev.underway.kernel.version.Core;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The {@link Vitals} service. */
record Pulse(Core core, Leaks leaks) implements Vitals {
    @Override
    public Reading read() {
        Meter meter = core.guard().meter();
        return new Reading(core.scheduler().played(), threadNanos(), meter.totalNanos(), meter.faults());
    }

    @Override
    public List<Retired> retired() {
        return leaks.retired();
    }

    @Override
    public CompletableFuture<Boolean> nextGap() {
        return core.gate().submit(() -> true);
    }

    private long threadNanos() {
        try {
            return Math.max(
                    0,
                    ManagementFactory.getThreadMXBean()
                            .getThreadCpuTime(core.gate().gameThread().getId()));
        } catch (UnsupportedOperationException | LinkageError trimmedRuntime) {
            return 0;
        }
    }
}
