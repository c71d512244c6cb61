package dev.underway.kernel.guard;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number for each owner that has been called. The watchdog turns it back into the owner. */
final class Numbers {
    private final List<WeakReference<Owner>> owners = new ArrayList<>();

    /** From 1. The number of an owner that has been collected is given out again. */
    synchronized int assign(Owner owner) {
        int index = 0;
        while (index < owners.size() && !owners.get(index).refersTo(null)) {
            index++;
        }
        if (index == owners.size()) {
            owners.add(new WeakReference<>(owner));
        } else {
            owners.set(index, new WeakReference<>(owner));
        }
        return index + 1;
    }

    synchronized @Nullable Owner find(int number) {
        return number == 0 ? null : owners.get(number - 1).get();
    }
}
