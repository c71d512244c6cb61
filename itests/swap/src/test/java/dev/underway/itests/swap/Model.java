package dev.underway.itests.swap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the platform should do, for mods that count ticks. A mod named in {@code needs} runs only with that other. */
final class Model {
    private final Map<String, String> needs;
    private final Map<String, Deque<String>> versions = new TreeMap<>();
    private final Set<String> disabled = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Model(Map<String, String> needs) {
        this.needs = needs;
    }

    /** Each change returns whether it is done. */
    boolean install(Map<String, String> mods) {
        if (!mods.keySet().stream().allMatch(mod -> canStart(mod) || mods.containsKey(needs.get(mod)))) {
            return false;
        }
        mods.forEach((mod, version) -> {
            Deque<String> stack = versions.computeIfAbsent(mod, unused -> new ArrayDeque<>());
            if (!version.equals(stack.peek())) {
                stack.push(version);
            }
            if (stack.size() > 6) {
                stack.removeLast();
            }
            disabled.remove(mod);
        });
        return true;
    }

    boolean remove(String mod) {
        disabled.remove(mod);
        return versions.remove(mod) != null;
    }

    boolean disable(String mod) {
        disabled.add(mod);
        return versions.containsKey(mod);
    }

    boolean enable(String mod) {
        boolean done = versions.containsKey(mod) && canStart(mod);
        if (done) {
            disabled.remove(mod);
        }
        return done;
    }

    boolean rollBack(String mod) {
        boolean done = versions.containsKey(mod) && versions.get(mod).size() > 1 && enable(mod);
        if (done) {
            versions.get(mod).pop();
        }
        return done;
    }

    void tick() {
        versions.keySet().stream().filter(this::runs).forEach(mod -> counts.merge(mod, 1, Integer::sum));
    }

    /** "ID VERSION" for each mod that runs. */
    List<String> running() {
        return versions.keySet().stream().filter(this::runs).map(this::label).toList();
    }

    List<String> casts() {
        return versions.keySet().stream()
                .filter(this::runs)
                .map(mod -> label(mod) + " " + counts.getOrDefault(mod, 0))
                .toList();
    }

    List<String> listing() {
        return versions.keySet().stream()
                .map(mod -> label(mod) + (runs(mod) ? " ACTIVE" : disabled.contains(mod) ? " DISABLED" : " BLOCKED"))
                .toList();
    }

    private String label(String mod) {
        return mod + " " + versions.get(mod).peek();
    }

    private boolean runs(String mod) {
        return versions.containsKey(mod) && !disabled.contains(mod) && canStart(mod);
    }

    private boolean canStart(String mod) {
        return !needs.containsKey(mod) || runs(needs.get(mod));
    }
}
