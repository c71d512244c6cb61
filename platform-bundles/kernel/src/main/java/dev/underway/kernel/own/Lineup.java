package dev.underway.kernel.own;

import dev.underway.kernel.order.Ordering;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Contributions in the common order, as a snapshot that may be walked while they come and go. Game thread. */
final class Lineup<C extends Contribution> {
    private final Set<C> members = new LinkedHashSet<>();
    private @Nullable List<C> sorted;

    void add(C member) {
        members.add(member);
        sorted = null;
    }

    void remove(C member) {
        members.remove(member);
        sorted = null;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    List<C> inOrder() {
        if (sorted == null) {
            sorted = Ordering.sort(members).items();
        }
        return sorted;
    }
}
