package dev.underway.shared.stint;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Refused;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds content that leads back to itself, and refuses the change that brought it. */
public final class Cycles {
    private Cycles() {}

    /**
     * Call it while content is attached.
     *
     * @param leadsTo the ids that an id depends on
     * @param words makes the refusal from the members of the cycle, written as {@code a -> b -> a}
     */
    public static <T> void refuse(
            List<Extension<T>> arrived, Function<Id, List<Id>> leadsTo, Function<String, Refused> words) {
        for (Extension<T> content : arrived) {
            List<Id> cycle = through(content.id(), leadsTo);
            if (!cycle.isEmpty()) {
                Stints.refuse(
                        content, words.apply(cycle.stream().map(Id::toString).collect(Collectors.joining(" -> "))));
                return;
            }
        }
    }

    private static List<Id> through(Id start, Function<Id, List<Id>> leadsTo) {
        Map<Id, Id> reachedFrom = new HashMap<>();
        Deque<Id> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && !reachedFrom.containsKey(start)) {
            Id at = waiting.remove();
            for (Id next : leadsTo.apply(at)) {
                if (reachedFrom.putIfAbsent(next, at) == null) {
                    waiting.add(next);
                }
            }
        }
        if (!reachedFrom.containsKey(start)) {
            return List.of();
        }
        Deque<Id> cycle = new ArrayDeque<>(List.of(start));
        do {
            cycle.addFirst(Objects.requireNonNull(reachedFrom.get(cycle.getFirst())));
        } while (!cycle.getFirst().equals(start));
        return List.copyOf(cycle);
    }
}
