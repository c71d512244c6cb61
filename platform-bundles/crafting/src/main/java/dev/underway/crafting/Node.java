package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.kit.unlock.UnlockSpec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** An unlock with its names read as ids. */
record Node(Id id, UnlockSpec spec, Optional<Id> alongWith, List<Id> requires, List<Id> recommends) {
    static Node of(Id id, UnlockSpec spec, String mod) {
        Function<String, Id> read = name -> Id.within(mod, name);
        return new Node(
                id,
                spec,
                spec.alongWith().map(read),
                spec.requires().stream().map(read).toList(),
                spec.recommends().stream().map(read).toList());
    }

    /** What follows from the gained unlocks. It is worked out and never stored, so a change of mods bakes nothing in. */
    static Set<Id> closure(List<Id> gained, List<Node> graph) {
        Set<Id> unlocked = new LinkedHashSet<>(gained);
        int before;
        do {
            before = unlocked.size();
            for (Node node : graph) {
                if (node.follows(unlocked)) {
                    unlocked.add(node.id);
                }
            }
        } while (unlocked.size() > before);
        return unlocked;
    }

    List<Id> dependsOn() {
        return Stream.concat(alongWith.stream(), requires.stream()).toList();
    }

    private boolean follows(Set<Id> unlocked) {
        return spec.atStart() || ((alongWith.isPresent() || spec.cost() == 0) && unlocked.containsAll(dependsOn()));
    }
}
