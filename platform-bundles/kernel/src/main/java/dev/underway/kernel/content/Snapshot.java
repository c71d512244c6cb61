package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the content of one kind, and which of it stands under each id. Immutable. */
final class Snapshot<T> {
    private final Map<Id, Integer> places;
    private final List<Id> ids;
    private final List<Provided<T>> standing;
    private final List<Provided<T>> covered;
    private final List<Optional<Extension<T>>> found;
    private final List<Extension<T>> inOrder;

    /** A snapshot, and what stands in only one of it and the one before. */
    record Next<T>(Snapshot<T> snapshot, Map<Id, Provided<T>> leaving, Map<Id, Provided<T>> arriving) {}

    private Snapshot(
            Map<Id, Integer> places,
            List<Id> ids,
            List<Provided<T>> standing,
            List<Provided<T>> covered,
            List<Optional<Extension<T>>> found) {
        this.places = places;
        this.ids = ids;
        this.standing = standing;
        this.covered = covered;
        this.found = found;
        this.inOrder = List.copyOf(standing);
    }

    /** @param standing in the common order */
    static <T> Snapshot<T> of(List<Provided<T>> candidates, Map<Id, Provided<T>> standing) {
        Map<Id, Integer> places = new HashMap<>();
        List<Optional<Extension<T>>> found = new ArrayList<>();
        standing.forEach((id, content) -> {
            places.put(id, places.size());
            found.add(Optional.of(content));
        });
        List<Provided<T>> covered = new ArrayList<>(candidates);
        covered.removeAll(new HashSet<>(standing.values()));
        return new Snapshot<>(places, List.copyOf(standing.keySet()), List.copyOf(standing.values()), covered, found);
    }

    /** Covered content too. */
    List<Provided<T>> candidates() {
        return Stream.concat(standing.stream(), covered.stream()).toList();
    }

    void forEach(BiConsumer<Id, Provided<T>> action) {
        for (int place = 0; place < ids.size(); place++) {
            action.accept(ids.get(place), standing.get(place));
        }
    }

    @Nullable
    Provided<T> standingAs(Id id) {
        Integer place = places.get(id);
        return place == null ? null : standing.get(place);
    }

    List<Extension<T>> inOrder() {
        return inOrder;
    }

    Optional<Extension<T>> find(Id id) {
        Integer place = places.get(id);
        return place == null ? Optional.empty() : found.get(place);
    }

    Next<T> then(Snapshot<T> after) {
        return new Next<>(after, without(after), after.without(this));
    }

    /**
     * The usual swap, in which each content takes the very place of one that goes. Nothing then has to be sorted or
     * checked again. Empty for any other change.
     */
    Optional<Next<T>> substituting(Set<Provided<T>> out, Collection<Provided<T>> in) {
        SortedMap<Integer, Provided<T>> byPlace = new TreeMap<>();
        for (Provided<T> content : in) {
            Provided<T> old = standingAs(content.ownId());
            if (old == null
                    || !out.contains(old)
                    || old.replaces() != null
                    || content.replaces() != null
                    || !old.order().equals(content.order())
                    || byPlace.put(places.get(content.ownId()), content) != null) {
                return Optional.empty();
            }
        }
        if (byPlace.size() != out.size()) {
            return Optional.empty();
        }
        List<Provided<T>> nextStanding = new ArrayList<>(standing);
        List<Optional<Extension<T>>> nextFound = new ArrayList<>(found);
        Map<Id, Provided<T>> leaving = new LinkedHashMap<>();
        Map<Id, Provided<T>> arriving = new LinkedHashMap<>();
        byPlace.forEach((place, content) -> {
            leaving.put(content.ownId(), nextStanding.set(place, content));
            arriving.put(content.ownId(), content);
            nextFound.set(place, Optional.of(content));
        });
        return Optional.of(
                new Next<>(new Snapshot<>(places, ids, nextStanding, covered, nextFound), leaving, arriving));
    }

    private Map<Id, Provided<T>> without(Snapshot<T> other) {
        Map<Id, Provided<T>> only = new LinkedHashMap<>();
        forEach((id, content) -> {
            if (!content.equals(other.standingAs(id))) {
                only.put(id, content);
            }
        });
        return only;
    }
}
