package dev.underway.kernel.own;

import dev.underway.api.state.Data;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The time left on the tasks of mods that have gone, until their next version asks for the same tasks. Game thread. */
public final class CarriedTimers {
    private final Map<String, Map<String, Countdowns>> byMod = new HashMap<>();

    /** Tasks that share a key are matched in the order of their registration. */
    private static final class Countdowns {
        final List<Long> left = new ArrayList<>();
        int taken;
    }

    public void remember(Lifetime lifetime) {
        byMod.put(lifetime.owner().id(), lifetime.isEmpty() ? Map.of() : countdowns(lifetime));
    }

    public void forget(String mod) {
        byMod.remove(mod);
    }

    /** Offers again what a version took before its commit was undone. */
    public void rewind(String mod) {
        byMod.getOrDefault(mod, Map.of()).values().forEach(countdowns -> countdowns.taken = 0);
    }

    public Data save(Collection<Lifetime> live) {
        Map<String, Map<String, Countdowns>> all = new HashMap<>(byMod);
        live.forEach(lifetime -> all.put(lifetime.owner().id(), countdowns(lifetime)));
        Map<String, Map<String, List<Long>>> saved = new TreeMap<>();
        all.forEach((mod, tasks) -> tasks.forEach((key, countdowns) ->
                saved.computeIfAbsent(mod, unused -> new TreeMap<>()).put(key, countdowns.left)));
        return Data.of(saved);
    }

    /** Reads a save now, and returns the action that puts it in place. */
    public Runnable read(Data saved) {
        Map<String, Map<String, Countdowns>> loaded = new HashMap<>();
        for (String mod : saved.keys()) {
            Map<String, Countdowns> tasks = new HashMap<>();
            for (String key : saved.data(mod).keys()) {
                tasks.computeIfAbsent(key, unused -> new Countdowns())
                        .left
                        .addAll(saved.data(mod).list(key, Long.class));
            }
            loaded.put(mod, tasks);
        }
        return () -> {
            byMod.clear();
            byMod.putAll(loaded);
        };
    }

    /** The ticks that were left, or -1 if there was no such task. */
    long take(String mod, String key) {
        Countdowns found = byMod.getOrDefault(mod, Map.of()).get(key);
        return found == null || found.taken == found.left.size() ? -1 : found.left.get(found.taken++);
    }

    private static Map<String, Countdowns> countdowns(Lifetime lifetime) {
        Map<String, Countdowns> tasks = new HashMap<>();
        for (Task task : lifetime.tasks()) {
            String key = task.key();
            if (key != null) {
                tasks.computeIfAbsent(key, unused -> new Countdowns()).left.add(task.remaining());
            }
        }
        return tasks;
    }
}
