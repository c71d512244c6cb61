package dev.underway.kernel.order;

import dev.underway.api.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Declared before and after, then priority, then id. The order of the input never matters. */
public final class Ordering {
    private static final Comparator<Ranked> UNCONSTRAINED = Comparator.comparingInt(
                    (Ranked item) -> item.order().priority())
            .reversed()
            .thenComparing(Ranked::name)
            .thenComparing(Ranked::tieBreak);

    /** Something with a place in the order. */
    public interface Ranked {
        Order order();

        /** {@code mod:name}, or just {@code mod}. */
        String name();

        /** Settles the order of items with one name. Where this is equal too, they stay as they were given. */
        default String tieBreak() {
            return "";
        }
    }

    /** Every item in order, and the members of a cycle if there was one. A cycle is broken by priority and id. */
    public record Sorted<T>(List<T> items, List<T> cycle) {}

    private Ordering() {}

    public static <T extends Ranked> Sorted<T> sort(Collection<T> unsorted) {
        List<T> items = new ArrayList<>(unsorted);
        items.sort(UNCONSTRAINED);
        for (T item : items) {
            if (!item.order().before().isEmpty() || !item.order().after().isEmpty()) {
                return constrained(items);
            }
        }
        return new Sorted<>(items, List.of());
    }

    private static <T extends Ranked> Sorted<T> constrained(List<T> items) {
        List<SortedSet<Integer>> waitsFor = predecessors(items);
        TreeSet<Integer> left = IntStream.range(0, items.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<T> sorted = new ArrayList<>();
        List<T> cycle = List.of();
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .filter(index -> {
                        waitsFor.get(index).retainAll(left);
                        return waitsFor.get(index).isEmpty();
                    })
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                List<Integer> members = cycleFrom(left.first(), waitsFor);
                cycle = members.stream().map(items::get).toList();
                next = Collections.min(members);
            }
            left.remove(next);
            sorted.add(items.get(next));
        }
        return new Sorted<>(sorted, cycle);
    }

    private static List<SortedSet<Integer>> predecessors(List<? extends Ranked> items) {
        List<SortedSet<Integer>> waitsFor = Stream.<SortedSet<Integer>>generate(TreeSet::new)
                .limit(items.size())
                .toList();
        Map<String, Set<Integer>> named = new HashMap<>();
        for (int index = 0; index < items.size(); index++) {
            String name = items.get(index).name();
            for (String key : List.of(name, name.replaceFirst(":.*", ""))) {
                named.computeIfAbsent(key, unused -> new HashSet<>()).add(index);
            }
        }
        for (int index = 0; index < items.size(); index++) {
            for (String other : items.get(index).order().after()) {
                waitsFor.get(index).addAll(named.getOrDefault(other, Set.of()));
            }
            for (String other : items.get(index).order().before()) {
                for (int later : named.getOrDefault(other, Set.of())) {
                    waitsFor.get(later).add(index);
                }
            }
            waitsFor.get(index).remove(index);
        }
        return waitsFor;
    }

    private static List<Integer> cycleFrom(int start, List<SortedSet<Integer>> waitsFor) {
        List<Integer> path = new ArrayList<>();
        int at = start;
        while (!path.contains(at)) {
            path.add(at);
            at = waitsFor.get(at).first();
        }
        return path.subList(path.indexOf(at), path.size());
    }
}
