package dev.underway.shared.stint;

import dev.underway.api.content.Extension;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The members of a roster whose content is called on every tick, laid out in arrays. Members lie scattered over the
 * heap, and reading each would make a tick slower for each member as a world outgrows the processor's caches. Game thread.
 */
public final class Visits<T, M extends Roster.Member> {
    private final Roster<M> roster;
    private final Function<M, Visits<T, M>.Place> places;
    private final IntFunction<M[]> arrays;
    private final List<@Nullable Extension<T>> contents = new ArrayList<>();
    private final BitSet marks = new BitSet();
    private List<M> laidOut = List.of();
    private List<Place> taken = List.of();
    private M[] members;
    private int at;

    /** What one member tells the walk. */
    public final class Place {
        private @Nullable Extension<T> content;
        private boolean marked;
        private int index = -1;

        /** With null, the member is passed over. The mark is one bit for its system to use. */
        public void set(@Nullable Extension<T> called, boolean mark) {
            content = called;
            marked = mark;
            if (index >= 0) {
                contents.set(index, called);
                marks.set(index, mark);
            }
        }
    }

    public Visits(Roster<M> roster, Function<M, Visits<T, M>.Place> places, IntFunction<M[]> arrays) {
        this.roster = roster;
        this.places = places;
        this.arrays = arrays;
        members = arrays.apply(0);
    }

    public Place place() {
        return new Place();
    }

    /** Visits oldest first. A member that comes meanwhile waits for the next walk. Allocates only after the roster has changed. */
    @SuppressWarnings("ReferenceEquality")
    public void walk(BiConsumer<Extension<T>, Visits<T, M>> visit) {
        if (roster.all() != laidOut) {
            layOut();
        }
        for (int index = 0; index < members.length; index++) {
            Extension<T> content = contents.get(index);
            if (content != null) {
                at = index;
                visit.accept(content, this);
            }
        }
    }

    /** The member that is being visited is {@code members()[at()]}. Returned by itself, it would be read for a cast. */
    public M[] members() {
        return members;
    }

    public int at() {
        return at;
    }

    public boolean marked() {
        return marks.get(at);
    }

    private void layOut() {
        taken.forEach(place -> place.index = -1);
        laidOut = roster.all();
        members = laidOut.toArray(arrays);
        taken = laidOut.stream().map(places).toList();
        contents.clear();
        marks.clear();
        for (Place place : taken) {
            place.index = contents.size();
            contents.add(place.content);
            marks.set(place.index, place.marked);
        }
    }
}
