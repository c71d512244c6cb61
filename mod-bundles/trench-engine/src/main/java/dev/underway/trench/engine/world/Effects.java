package dev.underway.trench.engine.world;

import dev.underway.trench.api.Effect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;

/** What is being shown at the moment. Past the limit, the oldest make way. */
public final class Effects {
    private static final int LIMIT = 256;

    private final Deque<Shown> shown = new ArrayDeque<>();
    private final LongSupplier clock;

    Effects(LongSupplier clock) {
        this.clock = clock;
    }

    void show(Effect effect) {
        if (shown.size() == LIMIT) {
            shown.removeFirst();
        }
        shown.add(new Shown(clock.getAsLong(), Objects.requireNonNull(effect, "effect")));
    }

    void step() {
        long now = clock.getAsLong();
        shown.removeIf(each -> now - each.since() >= each.effect().lasts().count());
    }

    Saved save() {
        return new Saved(all());
    }

    void restore(Saved saved) {
        shown.clear();
        shown.addAll(saved.shown());
    }

    public List<Shown> all() {
        return List.copyOf(shown);
    }

    /** An effect, and the tick on which it began. */
    public record Shown(long since, Effect effect) {}

    record Saved(List<Shown> shown) {}
}
