package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierInfo;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.ModifierSpec;
import dev.underway.modifiers.SavedModifier.Look;
import dev.underway.modifiers.SavedModifier.Progress;
import dev.underway.shared.stint.Countdown;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Visits;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One instance of a modifier, with its timer. All but its content outlasts the mod. */
final class Active implements ActiveModifier, Roster.Member {
    private final Instances instances;
    private final Entity entity;
    private final Entity player;
    private final Id modifier;
    private final boolean dealt;
    private final Optional<Long> origin;
    private final Visits<Modifier, Active>.Place place;
    private @Nullable Extension<Modifier> content;
    private @Nullable Countdown countdown;
    private Progress progress;
    private Look look;
    private boolean ending;

    Active(Instances instances, Entity entity, Entity player, SavedModifier saved) {
        this.instances = instances;
        this.entity = entity;
        this.player = player;
        place = instances.visits().place();
        modifier = saved.modifier();
        dealt = saved.dealt();
        origin = saved.origin();
        progress = saved.progress();
        look = saved.look();
        if (progress == Progress.RUNNING) {
            count(saved.left());
        }
    }

    @Override
    public long id() {
        return entity.id();
    }

    @Override
    public Id modifier() {
        return modifier;
    }

    @Override
    public Entity player() {
        return player;
    }

    @Override
    public ModifierInfo info() {
        long remaining = progress == Progress.READY ? look.total() : left();
        return new ModifierInfo(
                id(),
                modifier,
                look.name(),
                look.description(),
                look.icon(),
                remaining,
                Math.max(remaining, look.total()),
                progress == Progress.RUNNING,
                content == null);
    }

    @Override
    public void start() {
        if (content != null && progress != Progress.RUNNING && look.total() > 0) {
            progress = Progress.RUNNING;
            count(look.total());
        }
    }

    @Override
    public void stop() {
        Extension<Modifier> acting = content;
        if (acting != null && progress == Progress.RUNNING) {
            halt(Progress.DONE);
            acting.run(Modifier::done, this);
            // The hook may have started or reset the timer.
            if (progress == Progress.DONE && ((ModifierSpec) acting.spec()).removesItself()) {
                remove(Audience.LOCAL);
            }
        }
    }

    @Override
    public void reset() {
        if (content != null) {
            halt(Progress.READY);
        }
    }

    @Override
    public void remove(Audience audience) {
        if (present()) {
            ending = true;
            relay(false, audience);
            entity.remove();
        }
    }

    @Override
    public void save() {
        instances.store(entity, new SavedModifier(modifier, dealt, origin, progress, left(), look));
    }

    @Override
    public void drop() {
        ending = true;
        place.set(null, false);
        if (countdown != null) {
            countdown.close();
        }
    }

    boolean present() {
        return !ending && instances.stints().present(entity);
    }

    Visits<Modifier, Active>.Place place() {
        return place;
    }

    boolean dealt() {
        return dealt;
    }

    boolean followed() {
        return origin.isPresent();
    }

    /** The id by which the peers know it. */
    long sharedId() {
        return origin.orElse(id());
    }

    /** Null for a placeholder. */
    @Nullable
    Extension<Modifier> content() {
        return content;
    }

    /** A version of the modifier takes it up, or with null lets go of it. */
    void bind(@Nullable Extension<Modifier> value) {
        content = value;
        place.set(value, false);
        if (value != null) {
            look = Look.of((ModifierSpec) value.spec());
        }
        if (countdown != null) {
            countdown.hold(value == null);
        }
    }

    void tell(BiConsumer<Modifier, ActiveModifier> hook) {
        if (content != null) {
            content.run(hook, this);
        }
    }

    void relay(boolean added, Audience audience) {
        if (audience == Audience.ALL_PEERS) {
            instances.mod().publish(new ModifierRelay(added, player, modifier, sharedId()));
        }
    }

    private long left() {
        return countdown == null ? 0 : countdown.left();
    }

    /** Most instances have no timer, so it is made on first use. */
    private void count(long ticks) {
        if (countdown == null) {
            countdown = new Countdown(instances.mod(), Long.toString(id()), this::stop);
            countdown.hold(content == null);
        }
        countdown.start(ticks);
    }

    private void halt(Progress at) {
        progress = at;
        if (countdown != null) {
            countdown.stop();
        }
    }
}
