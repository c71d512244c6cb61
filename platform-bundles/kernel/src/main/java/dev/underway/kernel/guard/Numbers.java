package dev.underway.kernel.guard;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number for each owner that has been called. The watchdog turns it back into the owner. */
final class Numbers {
    private final List<Numbered> owners = new ArrayList<>();
    private final ReferenceQueue<Owner> collected = new ReferenceQueue<>();

    private static final class Numbered extends WeakReference<Owner> {
        final int index;

        Numbered(Owner owner, int index, ReferenceQueue<Owner> queue) {
            super(owner, queue);
            this.index = index;
        }
    }

    /** From 1. The number of an owner that has been collected is given out again. */
    synchronized int assign(Owner owner) {
        if (collected.poll() instanceof Numbered free) {
            owners.set(free.index, new Numbered(owner, free.index, collected));
            return free.index + 1;
        }
        owners.add(new Numbered(owner, owners.size(), collected));
        return owners.size();
    }

    /** Null also for a number that was read in two halves, as a 32-bit JVM may. */
    synchronized @Nullable Owner find(int number) {
        return number == 0 || number > owners.size()
                ? null
                : owners.get(number - 1).get();
    }
}
