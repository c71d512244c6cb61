package dev.underway.kernel.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The mods that the user wants. Immutable.
 *
 * @param shipped for each mod that came with the game, the hash that was last offered
 */
public record Installed(SortedMap<String, Entry> mods, SortedMap<String, String> shipped) {
    public static final Installed NONE = new Installed(Collections.emptySortedMap(), Collections.emptySortedMap());
    static final int MAX_EARLIER = 5;

    /** One mod. Its earlier releases are what rollbacks go back to, nearest first. */
    public record Entry(Release current, boolean enabled, List<Release> earlier) {
        public Entry enabled(boolean value) {
            return new Entry(current, value, earlier);
        }

        public Optional<Entry> rolledBack() {
            return earlier.stream()
                    .findFirst()
                    .map(last -> new Entry(last, true, List.copyOf(earlier.subList(1, earlier.size()))));
        }
    }

    public Optional<Entry> find(String mod) {
        return Optional.ofNullable(mods.get(mod));
    }

    public boolean enabled(String mod) {
        Entry entry = mods.get(mod);
        return entry != null && entry.enabled();
    }

    public Installed with(Entry entry) {
        SortedMap<String, Entry> copy = new TreeMap<>(mods);
        copy.put(entry.current().id(), entry);
        return new Installed(copy, shipped);
    }

    public Installed with(Release release, boolean enabled) {
        Entry old = mods.get(release.id());
        List<Release> earlier = new ArrayList<>(old == null ? List.of() : old.earlier());
        if (old != null && !old.current().equals(release)) {
            earlier.add(0, old.current());
        }
        return with(
                new Entry(release, enabled, earlier.stream().limit(MAX_EARLIER).toList()));
    }

    public Installed without(String mod) {
        SortedMap<String, Entry> copy = new TreeMap<>(mods);
        copy.remove(mod);
        return new Installed(copy, shipped);
    }

    /** Takes a mod that comes with the game if it is new, or if it updates a version that came with the game too. */
    public Installed offered(Release release) {
        String last = shipped.get(release.id());
        Entry entry = mods.get(release.id());
        boolean take = entry == null ? last == null : entry.current().hash().equals(last);
        Installed taken = take ? with(release, entry == null || entry.enabled()) : this;
        SortedMap<String, String> copy = new TreeMap<>(shipped);
        copy.put(release.id(), release.hash());
        return new Installed(taken.mods(), copy);
    }

    public Set<String> hashes() {
        Set<String> hashes = new HashSet<>();
        for (Entry entry : mods.values()) {
            hashes.add(entry.current().hash());
            entry.earlier().forEach(release -> hashes.add(release.hash()));
        }
        return hashes;
    }
}
