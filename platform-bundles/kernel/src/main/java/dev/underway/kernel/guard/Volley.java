package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Door;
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
    private final List<Hook> hooks;
    private Part[] parts;
    private int rounds;

    /**
     * One hook.
     *
     * @param wanted asked just before each call
     */
    public record Hook(Owner owner, String what, Predicate<Object> wanted, Consumer<Object> action) {}

    /** Some of the row. */
    interface Part {
        void fire(Object argument);
    }

    /** A part as a plain loop. */
    record Row(Door door, List<Shot> shots) implements Part {
        @Override
        public void fire(Object argument) {
            Frame frame = door.enter();
            long serial = Calls.serial(frame);
            try {
                for (int index = 0; index < shots.size(); index++) {
                    shots.get(index).fire(frame, serial, argument);
                }
            } finally {
                door.leave(frame);
            }
        }
    }

    /** @param place what it adds to the row's serial for its own mark */
    record Shot(Guard guard, Hook hook, long place) {
        void fire(Frame frame, long serial, Object argument) {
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
        this.hooks = hooks;
        this.parts = new Part[] {row(guard, hooks)};
    }

    public void fire(Object argument) {
        if (rounds < ROUNDS_UNTIL_HOT && ++rounds == ROUNDS_UNTIL_HOT && hooks.size() <= MOST_UNROLLED) {
            parts = unrolled();
        }
        for (Part part : parts) {
            part.fire(argument);
        }
    }

    private static Row row(Guard guard, List<Hook> hooks) {
        List<Shot> shots = new ArrayList<>();
        for (Hook hook : hooks) {
            shots.add(new Shot(
                    guard, hook, shots.size() * Calls.STEP + guard.calls().number(hook.owner())));
        }
        return new Row(guard.calls().door(guard, Calls.STEP + shots.get(0).place()), shots);
    }

    /** The copies are hidden classes, so they go with this object and hold no mod beyond it. */
    private Part[] unrolled() {
        List<Part> copies = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(Volley.class.getResourceAsStream("Unrolled.class"))) {
            byte[] template = in.readAllBytes();
            for (int from = 0; from < hooks.size(); from += Unrolled.WIDTH) {
                Row row = row(guard, hooks.subList(from, Math.min(hooks.size(), from + Unrolled.WIDTH)));
                copies.add((Part) MethodHandles.lookup()
                        .defineHiddenClassWithClassData(template, row, true)
                        .lookupClass()
                        .getDeclaredConstructor()
                        .newInstance());
            }
            return copies.toArray(new Part[0]);
        } catch (IOException | ReflectiveOperationException | StackOverflowError | LinkageError onlySlowerWithout) {
            return parts;
        }
    }
}
