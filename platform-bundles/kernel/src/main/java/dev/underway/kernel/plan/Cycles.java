package dev.underway.kernel.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the groups of mods that lead to one another, by Tarjan's method. */
final class Cycles {
    private final Function<String, Stream<String>> next;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> finished = new HashSet<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final List<SortedSet<String>> found = new ArrayList<>();

    private Cycles(Function<String, Stream<String>> next) {
        this.next = next;
    }

    static List<SortedSet<String>> among(Set<String> mods, Function<String, Stream<String>> next) {
        Cycles cycles = new Cycles(mod -> next.apply(mod).filter(mods::contains));
        mods.forEach(cycles::visit);
        return cycles.found;
    }

    /** Returns the number of the earliest open mod that this one leads to. */
    private int visit(String mod) {
        int own = numbers.size();
        Integer known = numbers.putIfAbsent(mod, own);
        if (known != null) {
            return finished.contains(mod) ? Integer.MAX_VALUE : known;
        }
        open.push(mod);
        int earliest = own;
        for (String other : next.apply(mod).toList()) {
            earliest = Math.min(earliest, visit(other));
        }
        if (earliest < own) {
            return earliest;
        }
        SortedSet<String> group = new TreeSet<>();
        while (!group.contains(mod)) {
            group.add(open.pop());
        }
        finished.addAll(group);
        if (group.size() > 1) {
            found.add(group);
        }
        return Integer.MAX_VALUE;
    }
}
