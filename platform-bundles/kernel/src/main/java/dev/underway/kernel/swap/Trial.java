package dev.underway.kernel.swap;

import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.version.ModVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out, ahead of a commit, who will be on probation: the running mods that a user's change of jars restarts. */
final class Trial {
    private final Set<Owner> owners = new HashSet<>();
    private final List<Installed.Entry> before = new ArrayList<>();
    private final Set<Release> after = new HashSet<>();

    Trial(Wish wish, Installed installed, Set<String> wasLive, List<ModVersion> arriving) {
        for (ModVersion version : arriving) {
            Installed.Entry entry = installed.mods().get(version.id());
            if (wish.strict() && entry != null && wasLive.contains(version.id())) {
                owners.add(version.owner());
                if (!entry.current().equals(version.artifact().release())) {
                    before.add(entry);
                    after.add(version.artifact().release());
                }
            }
        }
    }

    /** Game thread, in the same gap as the commit, so that the very first tick is covered. */
    void begin(Supervisor supervisor, int loads, Commit commit) {
        if (!before.isEmpty()) {
            Map<String, Memory> states = new HashMap<>();
            for (Owner owner : owners) {
                states.put(owner.id(), commit.taken(owner.id()));
            }
            supervisor.watch(new Probation(supervisor.probationEnd(), loads, owners, before, after, states));
        }
    }
}
