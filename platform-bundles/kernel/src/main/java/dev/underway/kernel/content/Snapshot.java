package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All the content of one kind, and which of it stands under each id. Immutable. */
final class Snapshot<T> {
    private final List<Provided<T>> candidates;
    private final Map<Id, Provided<T>> standing;
    private final List<Extension<T>> inOrder;
    private final Map<Id, Optional<Extension<T>>> byId = new HashMap<>();

    /** @param standing in the common order */
    Snapshot(List<Provided<T>> candidates, Map<Id, Provided<T>> standing) {
        this.candidates = candidates;
        this.standing = standing;
        this.inOrder = List.copyOf(standing.values());
        standing.forEach((id, content) -> byId.put(id, Optional.of(content)));
    }

    static <T> Snapshot<T> empty() {
        return new Snapshot<>(List.of(), Map.of());
    }

    /** Covered content too. */
    List<Provided<T>> candidates() {
        return candidates;
    }

    Map<Id, Provided<T>> standing() {
        return standing;
    }

    List<Extension<T>> inOrder() {
        return inOrder;
    }

    Optional<Extension<T>> find(Id id) {
        return byId.getOrDefault(id, Optional.empty());
    }

    /** What stands here and not, under the same id, in the other. */
    Map<Id, Provided<T>> without(Snapshot<T> other) {
        Map<Id, Provided<T>> only = new LinkedHashMap<>();
        standing.forEach((id, content) -> {
            if (!content.equals(other.standing.get(id))) {
                only.put(id, content);
            }
        });
        return only;
    }
}
