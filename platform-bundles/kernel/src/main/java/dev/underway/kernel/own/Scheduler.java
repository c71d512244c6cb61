package dev.underway.kernel.own;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The clock, and the tasks that wait for it. Game thread. The heap is written out because the JDK's cannot remove a
 * task without a search, and its sorted sets allocate on every repeat.
 */
public final class Scheduler {
    private final List<Task> heap = new ArrayList<>();
    private final CarriedTimers carried = new CarriedTimers();
    private volatile long played;
    private volatile long offset;

    /** The ticks of this run. Unlike {@link #now}, a load does not move it. */
    public long played() {
        return played;
    }

    public long now() {
        return played + offset;
    }

    public CarriedTimers carried() {
        return carried;
    }

    public void tick() {
        long tick = played + 1;
        played = tick;
        while (!heap.isEmpty() && heap.get(0).due <= tick) {
            heap.get(0).fire();
        }
    }

    /** Sets the clock from a save, and the tasks of the live owners from the timers that were saved with it. */
    public void reload(long now, Collection<Lifetime> live) {
        offset = now - played;
        live.forEach(lifetime -> lifetime.tasks().forEach(Task::reload));
    }

    void add(Task task, long delay) {
        task.due = delay > Long.MAX_VALUE - played ? Long.MAX_VALUE : played + delay;
        heap.add(task);
        settle(task, heap.size() - 1);
    }

    void remove(Task task) {
        int slot = task.slot;
        if (slot != Task.UNSCHEDULED) {
            task.slot = Task.UNSCHEDULED;
            Task last = heap.remove(heap.size() - 1);
            if (slot < heap.size()) {
                settle(last, slot);
            }
        }
    }

    private void settle(Task task, int from) {
        int slot = from;
        while (slot > 0 && task.compareTo(heap.get((slot - 1) / 2)) < 0) {
            put(heap.get((slot - 1) / 2), slot);
            slot = (slot - 1) / 2;
        }
        for (int child = 2 * slot + 1; child < heap.size(); child = 2 * slot + 1) {
            if (child + 1 < heap.size() && heap.get(child + 1).compareTo(heap.get(child)) < 0) {
                child++;
            }
            if (task.compareTo(heap.get(child)) <= 0) {
                break;
            }
            put(heap.get(child), slot);
            slot = child;
        }
        put(task, slot);
    }

    private void put(Task task, int slot) {
        heap.set(slot, task);
        task.slot = slot;
    }
}
