package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One instance of a modifier, with its timer. All but its content outlasts the mod. */
final class Active implements ActiveModifier, Roster.Member {
    /** How much longer than its time a timer waits for word from the peer that keeps it, which may have left. */
    private static final long GRACE = 2L * Ticks.PER_SECOND;

    private final Instances instances;
    private final Entity entity;
    private final Entity player;
    private final Id modifier;
    private final boolean dealt;

    private final Visits<Modifier, Active>.Place place;
    private @Nullable Extension<Modifier> content;
    private @Nullable Countdown countdown;
    private Optional<Long> origin;
    private boolean shared;
    private boolean awaited;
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
        shared = saved.shared();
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
            run(look.total());
            relayTimer(ModifierRelay.Type.STARTED);
        }
    }

    @Override
    public void stop() {
        Extension<Modifier> acting = content;
        if (acting != null && progress == Progress.RUNNING) {
            halt(Progress.DONE);
            relayTimer(ModifierRelay.Type.STOPPED);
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
            relayTimer(ModifierRelay.Type.RESET);
        }
    }

    @Override
    public void remove(Audience audience) {
        if (present()) {
            ending = true;
            if (audience == Audience.ALL_PEERS) {
                relay(ModifierRelay.Type.REMOVED);
            }
            entity.remove();
        }
    }

    @Override
    public void save() {
        instances.store(entity, new SavedModifier(modifier, dealt, origin, shared, progress, left(), look));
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

    /** The peers hear of it before they hear of anything that its hook does. */
    void announce(ModifierRelay.Type type, BiConsumer<Modifier, ActiveModifier> hook) {
        if (shared && present()) {
            relay(type);
        }
        tell(hook);
    }

    void relay(ModifierRelay.Type type) {
        instances.mod().publish(message(type));
    }

    /** What makes another peer's instance the same as this one. */
    Stream<ModifierRelay> catchUp() {
        Stream<ModifierRelay.Type> timer = look.total() == 0
                ? Stream.empty()
                : Stream.of(
                        switch (progress) {
                            case READY -> ModifierRelay.Type.RESET;
                            case RUNNING -> ModifierRelay.Type.STARTED;
                            case DONE -> ModifierRelay.Type.STOPPED;
                        });
        return shared
                ? Stream.concat(Stream.of(ModifierRelay.Type.ADDED), timer).map(this::message)
                : Stream.empty();
    }

    /** A copy is this game's own, until the peer that has the original says which one it is. */
    void pasted() {
        awaited = shared;
        belong(Optional.empty());
    }

    /** Says whether it is a copy that was waiting to be told so. */
    boolean claim(long original) {
        if (!awaited) {
            return false;
        }
        awaited = false;
        belong(Optional.of(original));
        return true;
    }

    /** The timer of an instance that was added here is this peer's to keep. */
    void followTimer(ModifierRelay relay) {
        if (followed() && look.total() > 0) {
            switch (relay.type()) {
                case STARTED -> run(Math.max(0, Math.min(relay.ticksLeft(), Integer.MAX_VALUE)));
                case STOPPED -> stop();
                default -> reset();
            }
        }
    }

    private void run(long ticks) {
        progress = Progress.RUNNING;
        count(ticks);
    }

    private void belong(Optional<Long> original) {
        long left = left();
        origin = original;
        shared = original.isPresent();
        if (progress == Progress.RUNNING) {
            count(left);
        }
    }

    private void relayTimer(ModifierRelay.Type type) {
        if (shared && !followed() && present()) {
            relay(type);
        }
    }

    private ModifierRelay message(ModifierRelay.Type type) {
        return new ModifierRelay(type, player, modifier, sharedId(), type == ModifierRelay.Type.STARTED ? left() : 0);
    }

    private long grace() {
        return followed() ? GRACE : 0;
    }

    private long left() {
        return countdown == null ? 0 : Math.max(0, countdown.left() - grace());
    }

    /** Most instances have no timer, so it is made on first use. */
    private void count(long ticks) {
        if (countdown == null) {
            countdown = new Countdown(instances.mod(), Long.toString(id()), this::stop);
            countdown.hold(content == null);
        }
        countdown.start(ticks + grace());
    }

    private void halt(Progress at) {
        progress = at;
        if (countdown != null) {
            countdown.stop();
        }
    }
}
