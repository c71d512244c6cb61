package dev.underway.kernel.content;

import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.mods.ContentInfo;
import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.problem.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The extension points of one platform, in order of their kinds' names. */
public final class Points {
    private final Guard guard;
    private final Owner host;
    private final Map<Class<?>, Point<?>> plain = new HashMap<>();
    private volatile List<Point<?>> points = List.of();

    /** The host is who is blamed when a kind's own code throws. */
    public Points(Guard guard, Owner host) {
        this.guard = guard;
        this.host = host;
    }

    /** The point of a kind with no rules. The callback runs if it had to be made. */
    @SuppressWarnings("unchecked")
    public <T> ExtensionPoint<T> of(Class<T> type, Runnable ifNew) {
        Point<T> point;
        synchronized (this) {
            if (plain.containsKey(type)) {
                return (Point<T>) Objects.requireNonNull(plain.get(type));
            }
            point = add(new PlainKind<>(type, Names.hyphenated(Names.simple(type))));
            plain.put(type, point);
        }
        ifNew.run();
        return point;
    }

    public <T> ExtensionPoint<T> declare(Kind<T> kind) {
        return add(kind);
    }

    /** Changes whenever a point is declared. */
    public int count() {
        return points.size();
    }

    /** Finds the content in services. Runs the mod's code, and throws {@link Refusal} if that fails. */
    public void describe(Collection<Offering> offerings) {
        List<Point<?>> known = points;
        offerings.forEach(offering -> offering.describe(known));
    }

    /** Works out the snapshots that follow from these services going and coming. Throws {@link Refusal}. */
    public Rearrangement rearrange(Collection<Offering> going, Collection<Offering> coming) {
        return new Rearrangement(points, host, going, coming);
    }

    public List<ContentInfo> list() {
        List<ContentInfo> all = new ArrayList<>();
        for (Point<?> point : points) {
            point.snapshot()
                    .forEach((id, content) ->
                            all.add(new ContentInfo(id, point.kind().name(), content.mod())));
        }
        all.sort(Comparator.comparing(ContentInfo::id));
        return all;
    }

    private synchronized <T> Point<T> add(Kind<T> kind) {
        for (Point<?> known : points) {
            if (known.kind().name().equals(kind.name())) {
                throw new IllegalArgumentException("There is a kind of content named '" + kind.name()
                        + "' already, for " + known.kind().type().getName() + ". Declare a Kind with another name.");
            }
        }
        Point<T> point = new Point<>(kind, guard);
        points = Stream.concat(points.stream(), Stream.of(point))
                .sorted(Comparator.comparing(each -> each.kind().name()))
                .toList();
        return point;
    }

    private record PlainKind<T>(Class<T> type, String name) implements Kind<T> {}
}
