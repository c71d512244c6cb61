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
    private final Step<?>[] steps;
    private final Offering[] coming;

    Rearrangement(List<Point<?>> points, Owner host, Collection<Offering> going, Collection<Offering> coming) {
        this.coming = coming.stream().filter(offering -> !offering.withdrawn()).toArray(Offering[]::new);
        List<Step<?>> found = new ArrayList<>();
        Set<Provided<?>> out = contents(going);
        Set<Provided<?>> in = contents(List.of(this.coming));
        Map<Point<?>, Snapshot<?>> after = new LinkedHashMap<>();
        for (Point<?> point : points) {
            boolean touched =
                    Stream.concat(out.stream(), in.stream()).anyMatch(content -> point.equals(content.point()));
            Step<?> step = touched ? Step.of(point, host, out, in) : null;
            after.put(point, step == null ? point.snapshot() : step.after);
            if (step != null) {
                found.add(step);
            }
        }
        this.steps = found.toArray(Step<?>[]::new);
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
        for (int index = steps.length - 1; index >= 0; index--) {
            steps[index].detachOld();
        }
    }

    public void showNew() {
        for (Step<?> step : steps) {
            step.showNew();
        }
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
        for (int index = steps.length - 1; index >= 0; index--) {
            steps[index].detachNew();
        }
    }

    public void restoreOld() {
        Stream.of(steps).forEach(Step::showOld);
        Stream.of(steps).forEach(Step::attachOld);
    }

    private static Set<Provided<?>> contents(Collection<Offering> offerings) {
        Set<Provided<?>> all = new LinkedHashSet<>();
        offerings.forEach(offering -> all.addAll(offering.contents()));
        return all;
    }

    private static void refuseIdOfOtherKind(Provided<?> content, Map<Point<?>, Snapshot<?>> after) {
        Id id = Objects.requireNonNullElse(content.replaces(), content.ownId());
        after.forEach((point, snapshot) -> {
            Provided<?> holder = snapshot.standingAs(id);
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
        private final Batch<T> leaving;
        private final Batch<T> arriving;
        private boolean attached;

        private Step(Point<T> point, Owner host, Snapshot<T> before, Snapshot.Next<T> next) {
            this.point = point;
            this.host = host;
            this.before = before;
            this.after = next.snapshot();
            this.leaving = new Batch<>(next.leaving());
            this.arriving = new Batch<>(next.arriving());
        }

        static <T> Step<T> of(Point<T> point, Owner host, Set<Provided<?>> allOut, Set<Provided<?>> allIn) {
            Snapshot<T> before = point.snapshot();
            Set<Provided<T>> out = only(point, allOut);
            Set<Provided<T>> in = only(point, allIn);
            return new Step<>(
                    point,
                    host,
                    before,
                    before.substituting(out, in).orElseGet(() -> before.then(seated(point, before, out, in))));
        }

        private static <T> Snapshot<T> seated(
                Point<T> point, Snapshot<T> before, Set<Provided<T>> out, Set<Provided<T>> in) {
            Set<Provided<T>> candidates = new LinkedHashSet<>(before.candidates());
            candidates.removeIf(out::contains);
            Set<Provided<T>> newcomers = new HashSet<>();
            for (Provided<T> content : in) {
                if (candidates.add(content)) {
                    newcomers.add(content);
                }
            }
            return new Seating<>(point.kind(), List.copyOf(candidates), newcomers).snapshot();
        }

        @SuppressWarnings("unchecked")
        private static <T> Set<Provided<T>> only(Point<T> point, Set<Provided<?>> contents) {
            Set<Provided<T>> own = new LinkedHashSet<>();
            for (Provided<?> content : contents) {
                if (point.equals(content.point())) {
                    own.add((Provided<T>) content);
                }
            }
            return own;
        }

        void detachOld() {
            tell(Kind::detach, leaving);
            leaving.close();
        }

        void showNew() {
            point.show(after);
            arriving.open();
        }

        void attachNew(Consumer<List<Owner>> onFailure) {
            attached = true;
            if (!tell(Kind::attach, arriving)) {
                onFailure.accept(arriving.owners());
            }
        }

        void detachNew() {
            if (attached) {
                tell(Kind::detach, arriving);
            }
            arriving.close();
        }

        void showOld() {
            point.show(before);
            leaving.open();
        }

        void attachOld() {
            tell(Kind::attach, leaving);
        }

        private boolean tell(BiConsumer<Kind<T>, List<Extension<T>>> news, Batch<T> batch) {
            return batch.isEmpty()
                    || point.guard().run(host, "extension point", news, point.kind(), batch.extensions());
        }
    }
}
