package dev.underway.kernel.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The mods that the user wants. Immutable.
 *
 * @param shipped for each mod that came with the game, the hash that was last offered
 * @param found for each mod in a mods folder, what was last taken from there
 */
public record Installed(
        SortedMap<String, Entry> mods, SortedMap<String, String> shipped, SortedMap<String, Found> found) {
    public static final Installed NONE =
            new Installed(Collections.emptySortedMap(), Collections.emptySortedMap(), Collections.emptySortedMap());
    static final int MAX_EARLIER = 5;

    /**
     * One mod.
     *
     * @param earlier what rollbacks go back to, nearest first
     * @param since lower for a mod that was installed by an earlier change, which wins a conflict
     */
    public record Entry(Release current, boolean enabled, List<Release> earlier, int since) {
        public Entry enabled(boolean value) {
            return new Entry(current, value, earlier, since);
        }

        public Optional<Entry> rolledBack() {
            return earlier.stream()
                    .findFirst()
                    .map(last -> new Entry(last, true, List.copyOf(earlier.subList(1, earlier.size())), since));
        }
    }

    /**
     * A mod in a mods folder.
     *
     * @param path the file or folder whose deletion removes it; empty once the user has installed another version
     */
    public record Found(String hash, String path) {}

    public Optional<Entry> find(String mod) {
        return Optional.ofNullable(mods.get(mod));
    }

    public Optional<Release> current(String mod) {
        return find(mod).map(Entry::current);
    }

    public boolean enabled(String mod) {
        Entry entry = mods.get(mod);
        return entry != null && entry.enabled();
    }

    public Installed with(Entry entry) {
        return new Installed(changed(mods, entry.current().id(), entry), shipped, found);
    }

    public Installed with(Release release, boolean enabled) {
        return with(Map.of(release, enabled));
    }

    /** Installs releases in one change, each enabled or not. */
    public Installed with(Map<Release, Boolean> releases) {
        int since = mods.values().stream().mapToInt(Entry::since).max().orElse(0) + 1;
        SortedMap<String, Entry> copy = new TreeMap<>(mods);
        releases.forEach((release, enabled) -> {
            Entry old = mods.get(release.id());
            List<Release> earlier = new ArrayList<>(old == null ? List.of() : old.earlier());
            if (old != null && !old.current().equals(release)) {
                earlier.add(0, old.current());
            }
            copy.put(
                    release.id(),
                    new Entry(
                            release,
                            enabled,
                            earlier.stream().limit(MAX_EARLIER).toList(),
                            old == null ? since : old.since()));
        });
        return new Installed(copy, shipped, found);
    }

    public Installed without(String mod) {
        return new Installed(changed(mods, mod, null), shipped, found);
    }

    public Installed withFound(SortedMap<String, Found> all) {
        return new Installed(mods, shipped, all);
    }

    /** Says that a mod no longer comes from its file in a mods folder, unless it is that very file. */
    public Installed chosenByUser(Release release) {
        Found last = found.get(release.id());
        return last == null || last.hash().equals(release.hash())
                ? this
                : withFound(changed(found, release.id(), new Found(last.hash(), "")));
    }

    /** Takes a mod that comes with the game if it is new, or if it updates a version that came with the game too. */
    public Installed offered(Release release) {
        String last = shipped.get(release.id());
        Entry entry = mods.get(release.id());
        boolean take = entry == null ? last == null : entry.current().hash().equals(last);
        Installed taken = take ? with(release, entry == null || entry.enabled()) : this;
        return new Installed(taken.mods(), changed(shipped, release.id(), release.hash()), found);
    }

    /** The entries that the other does not have. Both are walked side by side, since they are mostly the same. */
    public SortedMap<String, Entry> changedSince(Installed other) {
        SortedMap<String, Entry> changed = new TreeMap<>();
        Iterator<Entry> theirs = other.mods.values().iterator();
        mods.forEach((mod, entry) -> {
            if (!(theirs.hasNext() && theirs.next().equals(entry)) && !entry.equals(other.mods.get(mod))) {
                changed.put(mod, entry);
            }
        });
        return changed;
    }

    /** As {@link #equals}, which would look each mod up. */
    public boolean sameAs(Installed other) {
        return Arrays.equals(mods.values().toArray(), other.mods.values().toArray())
                && shipped.equals(other.shipped)
                && found.equals(other.found);
    }

    public Set<String> hashes() {
        Set<String> hashes = new HashSet<>(shipped.values());
        for (Entry entry : mods.values()) {
            hashes.add(entry.current().hash());
            entry.earlier().forEach(release -> hashes.add(release.hash()));
        }
        return hashes;
    }

    private static <V> SortedMap<String, V> changed(SortedMap<String, V> map, String key, @Nullable V value) {
        SortedMap<String, V> copy = new TreeMap<>(map);
        copy.compute(key, (unused, old) -> value);
        return copy;
    }
}
