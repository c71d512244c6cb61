package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.Order;
import dev.underway.api.content.Kind;
import dev.underway.api.mods.ModState;
import dev.underway.kernel.order.Ordering;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Works out which content stands under each id, and in what order. Only content that is new can be refused. */
final class Seating<T> {
    private final Kind<T> kind;
    private final List<Provided<T>> candidates;
    private final Set<Provided<T>> newcomers;
    private final Map<Id, Provided<T>> byOwnId = new HashMap<>();

    /** An id, with the original, if it is there, and the replacements over it, by their distance from it. */
    private record Seat<T>(Id id, NavigableMap<Integer, List<Provided<T>>> stack) implements Ordering.Ranked {
        Provided<T> top() {
            return first(stack.lastEntry().getValue());
        }

        Provided<T> bottom() {
            return first(stack.firstEntry().getValue());
        }

        @Override
        public Order order() {
            return bottom().order();
        }

        @Override
        public String name() {
            return id.toString();
        }

        private Provided<T> first(List<Provided<T>> rivals) {
            return rivals.size() == 1
                    ? rivals.get(0)
                    : Ordering.sort(rivals).items().get(0);
        }
    }

    /** @param candidates with the newcomers last */
    Seating(Kind<T> kind, List<Provided<T>> candidates, Set<Provided<T>> newcomers) {
        this.kind = kind;
        this.candidates = candidates;
        this.newcomers = newcomers;
    }

    Snapshot<T> snapshot() {
        for (Provided<T> content : candidates) {
            Provided<T> holder =
                    content.ownId().equals(content.replaces()) ? null : byOwnId.put(content.ownId(), content);
            if (holder != null) {
                throw clash(content, holder);
            }
        }
        Map<Id, Seat<T>> seats = new HashMap<>();
        candidates.forEach(content -> seat(content, seats));
        Ordering.Sorted<Seat<T>> sorted = Ordering.sort(seats.values());
        refuseCycle(sorted.cycle().stream().map(Seat::bottom).toList(), "come before one another", "before or after");
        Map<Id, Provided<T>> standing = new LinkedHashMap<>();
        sorted.items().forEach(seat -> standing.put(seat.id(), seat.top()));
        return Snapshot.of(candidates, standing);
    }

    static Refusal clash(Provided<?> newcomer, Provided<?> holder) {
        String cause = "It provides the " + newcomer.point().kind().name() + " " + newcomer.ownId()
                + ", and that id is taken by the " + holder + ".";
        return newcomer.mod().equals(holder.mod())
                ? new Refusal(newcomer.mod(), Problem.failed(cause, "Its author must give one of the two another id."))
                : new Refusal(
                        newcomer.mod(),
                        new Problem(
                                ModState.BLOCKED,
                                cause,
                                "Remove one of the two mods, or have " + newcomer.mod() + " declare replaces(\""
                                        + newcomer.ownId() + "\").",
                                holder.mod()));
    }

    private void seat(Provided<T> content, Map<Id, Seat<T>> seats) {
        List<Provided<T>> chain = new ArrayList<>(List.of(content));
        Id id = content.ownId();
        int height = 0;
        for (Id target = content.replaces(); target != null; height++) {
            id = target;
            Provided<T> replaced = byOwnId.get(target);
            if (replaced != null && chain.contains(replaced)) {
                refuseCycle(chain, "replace one another", "replaces");
                replaced = null;
            } else if (replaced != null) {
                checkReplacement(content, replaced);
                chain.add(replaced);
            }
            target = replaced == null ? null : replaced.replaces();
        }
        seats.computeIfAbsent(id, key -> new Seat<>(key, new TreeMap<>()))
                .stack()
                .computeIfAbsent(height, unused -> new ArrayList<>())
                .add(content);
    }

    private void checkReplacement(Provided<T> replacement, Provided<T> replaced) {
        boolean replacementIsNew = newcomers.contains(replacement);
        if (!replacementIsNew && !newcomers.contains(replaced)) {
            return;
        }
        kind.refuseReplacement(replacement.spec(), replaced.spec()).ifPresent(reason -> {
            throw new Refusal(
                    (replacementIsNew ? replacement : replaced).mod(),
                    new Problem(
                            ModState.BLOCKED,
                            "The " + replacement + " cannot replace the " + replaced + ". " + Problem.sentence(reason),
                            "Use a version of " + replacement.mod() + " that was made for " + replaced.owner() + ".",
                            (replacementIsNew ? replaced : replacement).mod()));
        });
    }

    private void refuseCycle(List<Provided<T>> members, String relation, String declaration) {
        for (Provided<T> member : members) {
            if (newcomers.contains(member)) {
                String names = members.stream().map(Provided::name).sorted().collect(Collectors.joining(", "));
                throw new Refusal(
                        member.mod(),
                        Problem.failed(
                                "These " + kind.name() + "s would " + relation + " in a circle: " + names + ".",
                                "One of their authors must drop a '" + declaration + "'."));
            }
        }
    }
}
