package dev.underway.kernel.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The guarded calls that the game thread is in. It writes them without a fence or a clock, and the watchdog looks. */
final class Calls {
    /** From one call's serial to the next, in a mark. The owner's number lies below. */
    static final long STEP = 1L << 24;

    private static final int FIRST_CAPACITY = 8;

    // Release and opaque stores are as cheap as a field's, and the compiler may not drop them.
    private final AtomicInteger depth = new AtomicInteger();
    private final Numbers numbers = new Numbers();
    private Frame[] frames = grown(new Frame[0], FIRST_CAPACITY);
    private volatile Frame[] published = frames;

    /** One depth of nesting, which call after call uses. */
    static final class Frame {
        final int index;

        // The owner's number and a serial. Not the owner itself: the collector's barrier on a stored reference would
        // cost more than the rest of the call.
        long mark;

        volatile @Nullable Stop stop;

        Frame(int index) {
            this.index = index;
        }

        /** A stop that came too late for an earlier call does not count. */
        boolean stopping() {
            Stop order = stop;
            return order != null && !order.over();
        }
    }

    /** One call. */
    record Call(Frame frame, long mark, Owner owner) {}

    Frame enter(Owner owner) {
        Frame frame = next();
        frame.mark = serial(frame) + STEP + number(owner);
        resume(frame);
        return frame;
    }

    /** A way in for a {@link Volley}, whose stores then go to addresses that the JIT compiler knows. */
    Door door(Guard guard, long firstPlace) {
        return new Door(guard, depth, frames[0], firstPlace);
    }

    /** A record, because the JIT compiler takes a record's fields for constants. */
    record Door(Guard guard, AtomicInteger depth, Frame outermost, long firstPlace) {
        Frame enter() {
            Frame frame = depth.getPlain() == 0 ? outermost : guard.calls().next();
            frame.mark = serial(frame) + firstPlace;
            depth.setRelease(frame.index + 1);
            return frame;
        }

        void leave(Frame frame) {
            if (frame.stop == null) {
                depth.setOpaque(frame.index);
            } else {
                guard.leave(frame);
            }
        }
    }

    /** The frame that a call would get now. */
    private Frame next() {
        int index = depth.getPlain();
        if (index == frames.length) {
            frames = grown(frames, 2 * index);
            published = frames;
        }
        return frames[index];
    }

    /** Goes into the next frame, with the mark that it has. */
    void resume(Frame frame) {
        depth.setRelease(frame.index + 1);
    }

    int number(Owner owner) {
        if (owner.number == 0) {
            owner.number = numbers.assign(owner);
        }
        return owner.number;
    }

    static long serial(Frame frame) {
        return frame.mark & -STEP;
    }

    void leave(Frame frame) {
        depth.setOpaque(frame.index);
    }

    boolean busy() {
        return depth.getPlain() > 0;
    }

    /** Outermost first. Off the game thread this may mix two moments, so only a call that is seen twice is certain. */
    List<Call> current() {
        int count = depth.getAcquire();
        if (count == 0) {
            return List.of();
        }
        Frame[] known = published;
        List<Call> calls = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            long mark = known[index].mark;
            Owner owner = numbers.find((int) (mark & (STEP - 1)));
            if (owner != null) {
                calls.add(new Call(known[index], mark, owner));
            }
        }
        return calls;
    }

    boolean returned(Call call) {
        return depth.getAcquire() <= call.frame().index || call.frame().mark != call.mark();
    }

    boolean innermost(Call call) {
        return depth.getAcquire() == call.frame().index + 1 && call.frame().mark == call.mark();
    }

    private static Frame[] grown(Frame[] frames, int capacity) {
        Frame[] more = Arrays.copyOf(frames, capacity);
        for (int index = frames.length; index < capacity; index++) {
            more[index] = new Frame(index);
        }
        return more;
    }
}
