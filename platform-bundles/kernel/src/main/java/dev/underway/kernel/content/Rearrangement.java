package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.kernel.guard.Owner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A change to the extension points that is worked out ahead, so that the game thread has only to make it. */
public final class Rearrangement {
    private final List<Step<?>> steps = new ArrayList<>();
    private final List<Offering> coming;

    Rearrangement(List<Point<?>> points, Owner host, Collection<Offering> going, Collection<Offering> coming) {
        this.coming = coming.stream().filter(offering -> !offering.withdrawn()).toList();
        Set<Provided<?>> out = contents(going);
        Set<Provided<?>> in = contents(this.coming);
        Map<Point<?>, Snapshot<?>> after = new LinkedHashMap<>();
        for (Point<?> point : points) {
            boolean touched =
                    Stream.concat(out.stream(), in.stream()).anyMatch(content -> point.equals(content.point()));
            Step<?> step = touched ? Step.of(point, host, out, in) : null;
            after.put(point, step == null ? point.snapshot() : step.after);
            if (step != null) {
                steps.add(step);
            }
        }
        in.forEach(content -> refuseIdOfOtherKind(content, after));
    }

    /** Whether what it was worked out from still holds. */
    public boolean current() {
        for (Step<?> step : steps) {
            if (!step.before.equals(step.point.snapshot())) {
                return false;
            }
        }
        for (Offering offering : coming) {
            if (offering.withdrawn()) {
                return false;
            }
        }
        return true;
    }

    public void detachOld() {
        for (int index = steps.size() - 1; index >= 0; index--) {
            steps.get(index).detachOld();
        }
    }

    public void showNew() {
        steps.forEach(Step::showNew);
    }

    /**
     * Attaches point by point, for as long as the commit is sound.
     *
     * @param onFailure gets the owners of the content that a kind threw over
     */
    public void attachNew(BooleanSupplier sound, Consumer<List<Owner>> onFailure) {
        for (Step<?> step : steps) {
            if (sound.getAsBoolean()) {
                step.attachNew(onFailure);
            }
        }
    }

    public void detachNew() {
        for (int index = steps.size() - 1; index >= 0; index--) {
            steps.get(index).detachNew();
        }
    }

    public void restoreOld() {
        steps.forEach(Step::showOld);
        steps.forEach(Step::attachOld);
    }

    private static Set<Provided<?>> contents(Collection<Offering> offerings) {
        Set<Provided<?>> all = new LinkedHashSet<>();
        offerings.forEach(offering -> all.addAll(offering.contents()));
        return all;
    }

    private static void refuseIdOfOtherKind(Provided<?> content, Map<Point<?>, Snapshot<?>> after) {
        Id id = Objects.requireNonNullElse(content.replaces(), content.ownId());
        after.forEach((point, snapshot) -> {
            Provided<?> holder = snapshot.standing().get(id);
            // One object that is of two kinds has one name, and so one id, in both.
            if (holder != null && !point.equals(content.point()) && !holder.sameObjectAs(content)) {
                throw Seating.clash(content, holder);
            }
        });
    }

    private static final class Step<T> {
        final Point<T> point;
        final Snapshot<T> before;
        final Snapshot<T> after;
        private final Owner host;
        private final Map<Id, Provided<T>> leaving;
        private final Map<Id, Provided<T>> arriving;
        private boolean attached;

        private Step(Point<T> point, Owner host, Snapshot<T> before, Snapshot<T> after) {
            this.point = point;
            this.host = host;
            this.before = before;
            this.after = after;
            this.leaving = before.without(after);
            this.arriving = after.without(before);
        }

        @SuppressWarnings("unchecked")
        static <T> Step<T> of(Point<T> point, Owner host, Set<Provided<?>> out, Set<Provided<?>> in) {
            Snapshot<T> before = point.snapshot();
            Set<Provided<T>> candidates = new LinkedHashSet<>(before.candidates());
            candidates.removeIf(out::contains);
            Set<Provided<T>> newcomers = new HashSet<>();
            for (Provided<?> content : in) {
                if (point.equals(content.point()) && candidates.add((Provided<T>) content)) {
                    newcomers.add((Provided<T>) content);
                }
            }
            return new Step<>(
                    point, host, before, new Seating<>(point.kind(), List.copyOf(candidates), newcomers).snapshot());
        }

        void detachOld() {
            tell(Kind::detach, leaving);
            leaving.values().forEach(Provided::close);
        }

        void showNew() {
            point.show(after);
            arriving.forEach((id, content) -> content.open(id));
        }

        void attachNew(Consumer<List<Owner>> onFailure) {
            attached = true;
            if (!tell(Kind::attach, arriving)) {
                onFailure.accept(arriving.values().stream().map(Provided::owner).toList());
            }
        }

        void detachNew() {
            if (attached) {
                tell(Kind::detach, arriving);
            }
            arriving.values().forEach(Provided::close);
        }

        void showOld() {
            point.show(before);
            leaving.forEach((id, content) -> content.open(id));
        }

        void attachOld() {
            tell(Kind::attach, leaving);
        }

        private boolean tell(BiConsumer<Kind<T>, List<Extension<T>>> news, Map<Id, Provided<T>> contents) {
            return contents.isEmpty()
                    || point.guard()
                            .run(
                                    host,
                                    "extension point",
                                    news,
                                    point.kind(),
                                    List.<Extension<T>>copyOf(contents.values()));
        }
    }
}
