package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A fixed row of hooks that all get one argument, each under the guard. They share one entry into the guard, and a
 * row that is fired often gets code of its own: see {@link Unrolled}. Game thread.
 */
public final class Volley {
    /** Code of its own costs about as much to make as this many rounds without it. */
    private static final int ROUNDS_UNTIL_HOT = 2_000;

    private static final int MOST_UNROLLED = 16 * Unrolled.WIDTH;

    private final Guard guard;
    private final List<Shot> shots = new ArrayList<>();
    private final Calls calls;
    private final long firstPlace;
    private Part[] parts;
    private int rounds;

    /**
     * One hook.
     *
     * @param wanted asked just before each call
     */
    public record Hook(Owner owner, String what, Predicate<Object> wanted, Consumer<Object> action) {}

    /** Some of the row. The serial is that of the call before the row. */
    interface Part {
        void fire(Frame frame, long serial, Object argument);
    }

    /** A record, because the JIT compiler takes a record's fields for constants. */
    record Shot(Guard guard, Hook hook, long place) implements Part {
        @Override
        public void fire(Frame frame, long serial, Object argument) {
            if (guard.admits(hook.owner()) && hook.wanted().test(argument)) {
                frame.mark = serial + place;
                try {
                    hook.action().accept(argument);
                } catch (Throwable thrown) {
                    guard.failed(frame, hook.owner(), hook.what(), thrown);
                }
                if (frame.stop != null) {
                    guard.leave(frame);
                    guard.calls().resume(frame);
                }
            }
        }
    }

    /** There must be a hook. */
    public Volley(Guard guard, List<Hook> hooks) {
        this.guard = guard;
        this.calls = guard.calls();
        for (Hook hook : hooks) {
            shots.add(new Shot(guard, hook, (shots.size() + 1) * Calls.STEP + calls.number(hook.owner())));
        }
        this.firstPlace = shots.get(0).place();
        this.parts = shots.toArray(new Part[0]);
    }

    public void fire(Object argument) {
        if (rounds < ROUNDS_UNTIL_HOT && ++rounds == ROUNDS_UNTIL_HOT && shots.size() <= MOST_UNROLLED) {
            parts = unrolled();
        }
        Frame frame = calls.next();
        long serial = Calls.serial(frame);
        frame.mark = serial + firstPlace;
        calls.resume(frame);
        try {
            for (Part part : parts) {
                part.fire(frame, serial, argument);
            }
        } finally {
            guard.leave(frame);
        }
    }

    /** The copies are hidden classes, so they go with this object and hold no mod beyond it. */
    private Part[] unrolled() {
        Part[] copies = new Part[(shots.size() - 1) / Unrolled.WIDTH + 1];
        try (InputStream in = Objects.requireNonNull(Volley.class.getResourceAsStream("Unrolled.class"))) {
            byte[] template = in.readAllBytes();
            for (int index = 0; index < copies.length; index++) {
                copies[index] = (Part) MethodHandles.lookup()
                        .defineHiddenClassWithClassData(
                                template, shots.subList(index * Unrolled.WIDTH, shots.size()), true)
                        .lookupClass()
                        .getDeclaredConstructor()
                        .newInstance();
            }
            return copies;
        } catch (IOException | ReflectiveOperationException | StackOverflowError | LinkageError onlySlowerWithout) {
            return parts;
        }
    }
}
