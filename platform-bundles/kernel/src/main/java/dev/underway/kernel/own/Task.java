package dev.underway.kernel.own;

import dev.underway.api.Ticks;
import dev.underway.api.Timer;
import dev.underway.kernel.guard.Owner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that runs at a tick: once, at a period, or when a named countdown ends. */
final class Task extends Owned implements Timer, Comparable<Task> {
    static final int UNSCHEDULED = -1;

    private final Scheduler scheduler;
    private final String path;
    private final long number;
    private final Runnable action;
    private final long period;
    private final @Nullable String key;

    /** The ticks left while the task is switched off, or 0 for a timer that is not running. */
    private long left;

    private boolean begun;
    long due;
    int slot = UNSCHEDULED;

    private Task(OwnedScope scope, @Nullable String label, long delay, long period, Runnable action) {
        super(scope.lifetime());
        this.scheduler = scope.lifetime().machinery().scheduler();
        this.path = scope.path();
        this.number = scope.lifetime().nextNumber();
        this.key = label == null ? null : scope.path() + " " + label;
        this.left = delay;
        this.period = period;
        this.action = Objects.requireNonNull(action, "task");
    }

    static Task once(OwnedScope scope, Ticks delay, Runnable action) {
        return new Task(scope, null, Math.max(1, delay.count()), 0, action);
    }

    static Task repeating(OwnedScope scope, Ticks period, Runnable action) {
        long ticks = Math.max(1, period.count());
        return new Task(scope, "every " + ticks, ticks, ticks, action);
    }

    static Task named(OwnedScope scope, String name, Runnable action) {
        return new Task(scope, "timer " + name, 0, 0, action);
    }

    /** What finds this task again in another version, or null for one that is not carried. */
    @Nullable
    String key() {
        return key;
    }

    @Override
    public void start(Ticks delay) {
        runIn(Math.max(1, delay.count()));
    }

    @Override
    public void stop() {
        runIn(0);
    }

    @Override
    public long remaining() {
        return slot == UNSCHEDULED ? left : Math.max(1, due - scheduler.played());
    }

    @Override
    void begin() {
        long carried = begun || key == null ? -1 : scheduler.carried().take(owner().id(), key);
        begun = true;
        runIn(carried < 0 ? left : carried);
    }

    @Override
    void end() {
        left = cancelled() ? 0 : remaining();
        scheduler.remove(this);
    }

    /** Forgets the world that was, and takes its time from a loaded save. */
    void reload() {
        if (key == null) {
            cancel();
        } else {
            begun = false;
            left = period;
            begin();
        }
    }

    void fire() {
        runIn(period);
        if (key == null) {
            cancel();
        }
        lifetime().machinery().guard().run(owner(), "task", action);
    }

    private void runIn(long ticks) {
        if (on()) {
            lifetime().machinery().gate().requireGameThread("A running timer");
            scheduler.remove(this);
            if (ticks > 0) {
                scheduler.add(this, ticks);
            }
        }
        left = ticks;
    }

    private Owner owner() {
        return lifetime().owner();
    }

    @Override
    public int compareTo(Task other) {
        int order = Long.compare(due, other.due);
        order = order != 0 ? order : owner().id().compareTo(other.owner().id());
        order = order != 0 ? order : path.compareTo(other.path);
        return order != 0 ? order : Long.compare(number, other.number);
    }
}
