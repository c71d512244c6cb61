package dev.underway.kernel.swap;

import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The probation step: what it takes to go back from one transaction, kept for as long as a fault would call for that.
 *
 * @param until the last tick of play on which a fault counts
 * @param loads how many saves had been loaded, since the state is of that world only
 * @param owners the versions that are on probation
 * @param before the entries of the mods whose jar changed, as they were
 * @param after the jars that those mods changed to
 * @param states the state taken at commit, for each mod that restarted
 */
record Probation(
        long until,
        int loads,
        Set<Owner> owners,
        List<Installed.Entry> before,
        Set<Release> after,
        Map<String, Memory> states) {}
