package dev.underway.upgrades;

import dev.underway.api.Ticks;
import dev.underway.kit.arm.Aim;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a part has in progress, in a form that outlasts its mod. Times are on the part's own clock, which runs only
 * while it acts: so a swap shifts nothing, and a placeholder stands still.
 */
final class Progress {
    /** It has never acted, so its first added hook is a real one, whenever that comes. */
    boolean fresh;

    boolean held;
    boolean on;
    long pressedAt;
    long repeatAt;

    /** The ticks to full charge, or 0 if it does not charge. */
    long chargeTime;

    /** Where the arm points, if that is not where the pilot aims. */
    @Nullable
    Aim aim;

    private final LongSupplier clock;
    private long readyAt;
    private long ageAtStart;
    private long startedAt;
    private boolean running;

    Progress(LongSupplier clock, SavedPart.Counters from) {
        this.clock = clock;
        fresh = from.fresh();
        ageAtStart = from.age();
        readyAt = from.readyAt();
        held = from.held();
        pressedAt = from.pressedAt();
        chargeTime = from.chargeTime();
        on = from.on();
        repeatAt = from.repeatAt();
        aim = from.aim().orElse(null);
    }

    SavedPart.Counters save() {
        return new SavedPart.Counters(
                fresh, age(), readyAt, held, pressedAt, chargeTime, on, repeatAt, Optional.ofNullable(aim));
    }

    void run(boolean value) {
        ageAtStart = age();
        startedAt = clock.getAsLong();
        running = value;
    }

    long age() {
        return running ? ageAtStart + clock.getAsLong() - startedAt : ageAtStart;
    }

    /** The age after a delay. One that is too long to count never comes. */
    long after(Ticks delay) {
        long age = age();
        return age + Math.min(delay.count(), Long.MAX_VALUE - age);
    }

    /** A cooldown that is running is never shortened, not even by the up that ends a press. */
    void coolDown(Ticks length) {
        readyAt = Math.max(readyAt, after(length));
    }

    long cooldown() {
        return Math.max(0, readyAt - age());
    }

    void press() {
        held = true;
        pressedAt = age();
    }

    double charge() {
        return held && chargeTime > 0 ? Math.min(1, (double) (age() - pressedAt) / chargeTime) : 0;
    }
}
