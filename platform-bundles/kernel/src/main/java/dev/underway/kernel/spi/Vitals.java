package dev.underway.kernel.spi;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Counters for those who watch a server. Reading them costs the game thread nothing. A service; any thread. */
public interface Vitals {
    /**
     * Totals since the platform started.
     *
     * @param threadNanos the processor time of the game thread, or 0 if this Java does not tell it
     * @param nanos by mod, the game thread's time in its hooks, estimated from samples
     * @param faults by mod
     */
    record Reading(long ticks, long threadNanos, Map<String, Long> nanos, Map<String, Integer> faults) {}

    /**
     * A retired version that has not been collected yet.
     *
     * @param leaked whether it has outlived the collections of a search for leaks
     */
    record Retired(String mod, boolean leaked) {}

    Reading read();

    /** It asks for no collection. */
    List<Retired> retired();

    /** Completes in the next gap between ticks, which a paused game has too. */
    CompletableFuture<Boolean> nextGap();
}
