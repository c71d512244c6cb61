package dev.underway.kernel.guard;

import dev.underway.kernel.guard.Calls.Frame;
import dev.underway.kernel.guard.Volley.Shot;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The template of a hot {@link Volley}'s code. It is loaded anew for each few hooks, which are then constants to the
 * JIT compiler, so that it can inline them all. A loop's one call site would see too many classes for that.
 */
final class Unrolled implements Volley.Part {
    static final int WIDTH = 12;

    private static final Volley.Row ROW = row();

    private static final @Nullable Shot S0 = shot(0);
    private static final @Nullable Shot S1 = shot(1);
    private static final @Nullable Shot S2 = shot(2);
    private static final @Nullable Shot S3 = shot(3);
    private static final @Nullable Shot S4 = shot(4);
    private static final @Nullable Shot S5 = shot(5);
    private static final @Nullable Shot S6 = shot(6);
    private static final @Nullable Shot S7 = shot(7);
    private static final @Nullable Shot S8 = shot(8);
    private static final @Nullable Shot S9 = shot(9);
    private static final @Nullable Shot S10 = shot(10);
    private static final @Nullable Shot S11 = shot(11);

    @Override
    public void fire(Object argument) {
        Frame frame = ROW.door().enter();
        long serial = Calls.serial(frame);
        try {
            fire(S0, frame, serial, argument);
            fire(S1, frame, serial, argument);
            fire(S2, frame, serial, argument);
            fire(S3, frame, serial, argument);
            fire(S4, frame, serial, argument);
            fire(S5, frame, serial, argument);
            fire(S6, frame, serial, argument);
            fire(S7, frame, serial, argument);
            fire(S8, frame, serial, argument);
            fire(S9, frame, serial, argument);
            fire(S10, frame, serial, argument);
            fire(S11, frame, serial, argument);
        } finally {
            ROW.door().leave(frame);
        }
    }

    private static void fire(@Nullable Shot shot, Frame frame, long serial, Object argument) {
        if (shot != null) {
            shot.fire(frame, serial, argument);
        }
    }

    private static @Nullable Shot shot(int index) {
        return index < ROW.shots().size() ? ROW.shots().get(index) : null;
    }

    private static Volley.Row row() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Volley.Row.class);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("A class may read its own data.", impossible);
        }
    }
}
